package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Listing;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import picocli.CommandLine.Command;

@Command(description = "Print a code's program, latency and throughput.")
final class AnalyzeCommand extends CodeCommand {
    @Override
    void run(CodeDocument document, DecoderProfile profile) throws IOException {
        Program program = Program.of(document.code(), profile);
        DecoderTree tree = program.tree();
        List<Node> outside = tree.outsideHardware();
        Optional<MinimumDistance> distance = MinimumDistance.of(document.link(), MinimumDistance.THOROUGH);
        if (json) {
            print(toJson(document, program, outside.size(), distance));
            return;
        }
        printf(
                "%s on %s, P = %d: %s, %.3f us and %.1f Mbps at %s MHz, %.3f bits/%s\n",
                document.code(),
                profile.id() + profile.settingsLabel(),
                profile.parallelism(),
                Decoders.time(tree),
                tree.latencyMicroseconds(),
                document.link().throughputMbps(tree),
                Numbers.plain(profile.clockMHz()),
                document.link().rate().bitsPerCycle(tree.cycles()),
                profile.timeUnit());
        document.link()
                .framing()
                .crc()
                .ifPresent(crc -> printf(
                        "%d payload bits and %s\n", document.link().rate().payloadBits(), crc));
        document.link()
                .framing()
                .matching()
                .ifPresent(sent ->
                        printf("%s: %s\n", Phrases.title(document), sent.mode().id()));
        distance.ifPresent(known -> printf(
                "%s: %s\n",
                Distances.title(document.link()),
                Distances.of(distance).replace("≤", "at most").replace("≥", "at least")));
        if (!document.description().isEmpty()) {
            printf("%s\n", document.description());
        }
        if (profile.isTextbook()) {
            printf("%s\n", Decoders.counting(profile));
        }
        if (!outside.isEmpty()) {
            printf(
                    "Nodes %s: %s\n",
                    Phrases.OUTSIDE_HARDWARE,
                    Phrases.join(
                            outside.stream()
                                    .map(node -> node.name() + "@"
                                            + node.block().offset() + "+"
                                            + node.block().length())
                                    .toList(),
                            ", "));
        }
        printf("\n");
        Listing.write(program, out());
    }

    private static ObjectNode toJson(
            CodeDocument document, Program program, int outsideHardware, Optional<MinimumDistance> distance) {
        DecoderProfile profile = program.tree().profile();
        ObjectNode result = object().put("n", program.code().n())
                .put("k", program.code().k())
                .put("decoder", profile.id())
                .put("parallelism", profile.parallelism())
                .put("cycles", program.cycles())
                .put("clockMHz", profile.clockMHz())
                .put("latencyMicroseconds", program.tree().latencyMicroseconds())
                .put("overhead", profile.overhead())
                .put("nodesOutsideHardware", outsideHardware);
        put(result, "throughputMbps", document.link().throughputMbps(program.tree()));
        result.put("payloadBits", document.link().rate().payloadBits());
        document.link().framing().crc().ifPresent(crc -> result.put("crc", crc.toString()));
        result.put("transmittedBits", document.link().rate().transmittedBits());
        if (document.link().framing().nr().isPresent()) {
            result.put("standard", !document.link().framing().departsFromStandard(document.code()));
        }
        profile.settings().forEach(result::put);
        result.put("minimumDistance", distance.map(MinimumDistance::distance).orElse(null))
                .put("minimumWeightWords", distance.map(MinimumDistance::words).orElse(BigInteger.ZERO))
                .put("minimumWeightExact", distance.map(MinimumDistance::exact).orElse(true));
        distance.ifPresent(known -> result.put("minimumDistanceCertainty", Choices.id(known.certainty())));
        ArrayNode instructions = result.putArray("instructions");
        for (Instruction instruction : program.instructions()) {
            instructions
                    .addObject()
                    .put("op", instruction.name())
                    .put("offset", instruction.block().offset())
                    .put("length", instruction.block().length())
                    .put("cycles", instruction.cycles());
        }
        return result;
    }
}
