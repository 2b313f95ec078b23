package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.Bits;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Listing;
import org.polarscope.core.io.LlrInput;
import org.polarscope.core.io.TestVectors;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.io.Trace;
import org.polarscope.core.io.Vcd;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Reception;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decode one frame, on the cycle-accurate machine or with a list.")
final class DecodeCommand extends CodeCommand {
    @Option(
            names = "--llr",
            required = true,
            paramLabel = "LLRFILE",
            description =
                    "N real channel LLRs, as text, .npy, .mat or our own -llr.hex. With rate matching, E or the N after rate recovery. Positive means 0.")
    private Path llrFile = Path.of("");

    @Option(names = "--frame", paramLabel = "I", description = "Which frame, from 0, if LLRFILE has several.")
    private @Nullable Integer frame;

    @Option(names = "--recovered", description = "The LLRs are the N after rate recovery. Needed only if E = N.")
    private boolean recovered;

    @Option(names = "--quantization", paramLabel = "Qi.Qc.Qf", description = "Such as 6.5.1. Default: float.")
    private String quantization = "float";

    @Option(names = "--opposite-sign", description = "In LLRFILE, positive means 1.")
    private boolean oppositeSign;

    @Option(
            names = "--non-systematic",
            description = "The data is at the information positions of u, not of the codeword.")
    private boolean nonSystematic;

    @Option(names = "--trace", description = "Print every cycle as CSV, or add \"trace\" to the JSON.")
    private boolean trace;

    @Option(names = "--vcd", paramLabel = "OUT", description = "Write a value change dump.")
    private @Nullable Path vcd;

    @Option(names = "--listing", paramLabel = "OUT", description = "Write the instruction listing.")
    private @Nullable Path listing;

    @Option(
            names = "--vectors",
            paramLabel = "PREFIX",
            description = "Write PREFIX-llr.hex and PREFIX-codeword.hex for $$readmemh.")
    private @Nullable Path vectors;

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws IOException {

        Framing sent = document.link().framing();
        unused().when(vcd == null, "only a value change dump counts in seconds", "--clock");
        unused().when(!sent.isSystematic(), "a 5G block's data is always in u", "--non-systematic");
        unused().when(trace && !json, "a trace shows the codeword and not the data", "--non-systematic");
        double[] llrs = llrs(document.link());
        Framing framing = nonSystematic ? sent.inU() : sent;
        Link link = document.link()
                .withDecoder(profile)
                .withArithmetic(Arithmetic.parse(quantization))
                .withFraming(framing);
        Tracer tracer = Tracer.of(link, DecoderTree.of(document.code(), profile));
        Program program = tracer.schedule().program();
        if (!trace && vcd == null && listing == null && vectors == null) {
            report(link, program, link.decodeRecovered(llrs), result -> {});
            return;
        }
        Machine machine = tracer.machine().get().load(llrs);
        if (vcd != null) {
            TextFiles.write(vcd, out -> Vcd.write(machine, out));
        }
        if (listing != null) {
            TextFiles.write(listing, out -> Listing.write(machine.program(), out));
        }
        if (vectors != null) {
            TestVectors.write(machine, vectors);
        }
        if (trace && !json) {
            Trace.writeCsv(machine, out());
            return;
        }

        report(link, program, link.decodeRecovered(llrs), result -> {
            if (trace) {
                ArrayNode rows = result.putArray("trace");
                ObjectMapper mapper = new ObjectMapper();
                IntStream.rangeClosed(1, machine.schedule().lastStep())
                        .forEach(step -> rows.add(mapper.<JsonNode>valueToTree(Trace.row(machine, step))));
            }
        });
    }

    private double[] llrs(Link link) {
        unused().when(link.framing().matching().isEmpty(), "the code has no rate matching", "--recovered");
        LlrInput read = recovered ? LlrInput.readRecovered(llrFile, link) : LlrInput.read(llrFile, link);
        return new LlrFile(llrFile, oppositeSign ? read.negated() : read)
                .frame(Optional.ofNullable(frame).map(Integer::longValue), recovered, this);
    }

    private void report(Link link, Program program, Reception reception, Consumer<ObjectNode> moreJson) {
        boolean checked = link.framing().crc().isPresent();
        String codeword = Bits.format(reception.codeword());
        String data = Bits.format(reception.payload());
        Predicate<Reception.ListPath> passes = path -> link.passesCrc(path.codeword());
        if (!json) {
            printf(
                    "codeword  %s\ndata      %s\n%-8s  %d\n",
                    codeword, data, link.decoder().timeUnit() + "s", program.cycles());
            if (checked) {
                printf("CRC       %s\n", reception.crcOk() ? "passes" : "fails");
            }
            for (Reception.ListPath path : reception.paths()) {
                printf(
                        "path      %s  metric %s%s\n",
                        Bits.format(path.codeword()),
                        Numbers.fixed(path.metric(), 4),
                        !checked ? "" : passes.test(path) ? "  CRC passes" : "  CRC fails");
            }
            return;
        }
        ObjectNode result = object().put("codeword", codeword).put("data", data).put("cycles", program.cycles());
        if (checked) {
            result.put("crcOk", reception.crcOk());
        }
        for (Reception.ListPath path : reception.paths()) {
            ObjectNode entry = result.withArrayProperty("paths")
                    .addObject()
                    .put("metric", path.metric())
                    .put("codeword", Bits.format(path.codeword()));
            if (checked) {
                entry.put("crcOk", passes.test(path));
            }
        }
        moreJson.accept(result);
        print(result);
    }
}
