package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Listing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print a code's program, latency and throughput.")
final class AnalyzeCommand extends CodeCommand {
    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Override
    ChannelOptions channelOptions() {
        return channelOptions;
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws IOException {
        Optional<ErrorBound> bound = bound(document);
        bound.ifPresent(unused -> noteIfList(profile));
        Program program = Program.of(document.code(), profile);
        DecoderTree tree = program.tree();
        List<Node> outside = tree.outsideHardware();
        Optional<MinimumDistance> distance = distance(document.link());
        if (json) {
            print(toJson(document, program, outside.size(), distance, bound));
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
        if (profile.maxPasses() > 1) {
            printf(
                    "These are for one pass. The worst case is %s, and simulate gives the mean number of passes.\n",
                    Decoders.time(profile, profile.maxPasses() * tree.cycles()));
        }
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
        bound.ifPresent(known -> printf("%s\n", known.text()));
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

    /** As the window has it. Only a bare code's upper bound is given longer, since more work often makes that exact. */
    private static Optional<MinimumDistance> distance(Link link) {
        return MinimumDistance.of(link, MinimumDistance.INTERACTIVE)
                .filter(found -> found.certainty() != MinimumDistance.Certainty.WORDS_AT_MOST)
                .or(() -> MinimumDistance.of(link, MinimumDistance.THOROUGH));
    }

    /** On AWGN it can take seconds, so there it is given only if a flag asks for it. */
    private Optional<ErrorBound> bound(CodeDocument document) {
        Link link = document.link();
        OptionalDouble level = channelOptions.level(link.channel());
        if (level.isPresent()) {
            return Optional.of(ErrorBound.of(link, link.noise(level.getAsDouble())));
        }
        return link.channel().isInDecibels() && !unused().isGiven("--channel")
                ? Optional.empty()
                : Optional.of(ErrorBound.of(link, noise(document)));
    }

    private static ObjectNode toJson(
            CodeDocument document,
            Program program,
            int outsideHardware,
            Optional<MinimumDistance> distance,
            Optional<ErrorBound> bound) {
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
        if (document.link().framing().isConvolved()) {
            result.put("convolution", document.link().framing().convolution().toString());
        }
        result.put("transmittedBits", document.link().rate().transmittedBits());
        if (document.link().framing().nr().isPresent()) {
            result.put("standard", !document.link().framing().departsFromStandard(document.code()));
        }
        profile.settings().forEach(result::put);
        if (profile.maxPasses() > 1) {
            result.put("worstCycles", profile.maxPasses() * program.cycles());
        }
        result.put("minimumDistance", distance.map(MinimumDistance::distance).orElse(null))
                .put("minimumWeightWords", distance.map(MinimumDistance::words).orElse(BigInteger.ZERO))
                .put("minimumWeightExact", distance.map(MinimumDistance::exact).orElse(true));
        distance.ifPresent(known -> result.put("minimumDistanceCertainty", Choices.id(known.certainty())));
        result.put("channel", document.link().channel().id());
        bound.ifPresent(known -> known.addTo(result));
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
