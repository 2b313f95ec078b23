package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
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

@Command(description = "Decode one frame, on the cycle-accurate machine, with a list or with flips.")
final class DecodeCommand extends CodeCommand {
    @Option(
            names = "--llr",
            paramLabel = "LLRFILE",
            description =
                    "N real channel LLRs, as text, .npy, .mat or our own -llr.hex. With rate matching, E or the N after rate recovery. Positive means 0.")
    private @Nullable Path llrFile;

    @Option(
            names = "--received",
            paramLabel = "BITS",
            description = "Instead of --llr: the bits that arrived, such as 01?1, with ? for an erasure.")
    private @Nullable String received;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "With --received: bec or bsc. Default: the document's, or bec if that is awgn.")
    private @Nullable String channel;

    @Option(
            names = "--noise",
            paramLabel = "P",
            description =
                    "With --received on bsc: the crossover probability, which sets the LLRs. Default: the design's.")
    private @Nullable String noise;

    @Option(
            names = "--data",
            paramLabel = "BITS",
            description = "The payload that was sent, to find the first wrong bit or guess.")
    private @Nullable String data;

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
    ChannelOptions channelOptions() {
        return ChannelOptions.of(channel, null, noise);
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws IOException {
        if ((llrFile == null) == (received == null)) {
            throw new BadInputException(
                    "Give the frame with either --llr or --received" + (llrFile == null ? "." : ", not both."));
        }
        unused().when(
                        received == null,
                        "the LLRs say all that there is to say about the channel",
                        "--channel",
                        "--noise");
        unused().when(received != null, "it is for --llr", "--frame", "--recovered", "--opposite-sign");
        unused().when(trace && !json, "a trace has no verdict", "--data");

        Framing sent = document.link().framing();
        unused().when(vcd == null, "only a value change dump counts in seconds", "--clock");
        unused().when(!sent.isSystematic(), "5G blocks and PAC codes are never systematic", "--non-systematic");
        unused().when(trace && !json, "a trace shows the codeword and not the data", "--non-systematic");

        Framing framing = nonSystematic ? sent.inU() : sent;
        Link link = document.link()
                .withDecoder(profile)
                .withArithmetic(Arithmetic.parse(quantization))
                .withFraming(framing);
        double[] llrs =
                received != null ? hardLlrs(document, link, received) : llrs(link, Objects.requireNonNull(llrFile));
        Tracer tracer = Tracer.of(link, DecoderTree.of(document.code(), profile));
        Program program = tracer.schedule().program();
        if (!trace && vcd == null && listing == null && vectors == null) {
            report(link, program, llrs, result -> {});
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

        report(link, program, llrs, result -> {
            if (trace) {
                ArrayNode rows = result.putArray("trace");
                ObjectMapper mapper = new ObjectMapper();
                IntStream.rangeClosed(1, machine.schedule().lastStep())
                        .forEach(step -> rows.add(mapper.<JsonNode>valueToTree(Trace.row(machine, step))));
            }
        });
    }

    /** AWGN has no hard bits, so there they are taken as those of the erasure channel. */
    private double[] hardLlrs(CodeDocument document, Link link, String bits) {
        boolean symmetric = link.channel().equals(Channel.SYMMETRIC);
        unused().when(
                        link.channel().isInDecibels(),
                        "hard bits come from bec or bsc, and AWGN gives LLRs",
                        "--channel");
        unused().when(!symmetric, "only the symmetric channel's LLRs depend on it", "--noise");
        Link hard = symmetric ? link : link.withChannel(Channel.ERASURE);
        return hard.framing()
                .receive(hard.llrsOf(
                        bits, symmetric ? channelOptions().level(link.channel()).orElseGet(() -> noise(document)) : 0));
    }

    private double[] llrs(Link link, Path llrFile) {
        unused().when(link.framing().matching().isEmpty(), "the code has no rate matching", "--recovered");
        LlrInput read = recovered ? LlrInput.readRecovered(llrFile, link) : LlrInput.read(llrFile, link);
        return new LlrFile(llrFile, oppositeSign ? read.negated() : read)
                .frame(Optional.ofNullable(frame).map(Integer::longValue), recovered, this);
    }

    private void report(Link link, Program program, double[] llrs, Consumer<ObjectNode> moreJson) {
        Reception reception = link.decodeRecovered(llrs);
        Optional<GuessReport> guesses = received == null && data == null
                ? Optional.empty()
                : Optional.of(GuessReport.of(
                        link,
                        llrs,
                        reception.codeword(),
                        Optional.ofNullable(data).map(Bits::parse)));
        boolean checked = link.framing().crc().isPresent();
        String codeword = Bits.format(reception.codeword());
        String payload = Bits.format(reception.payload());
        Predicate<Reception.ListPath> passes = path -> link.passesCrc(path.codeword());
        List<Reception.FlipPass> passesRun = reception.passes();
        int cycles = program.cycles() * Math.max(1, passesRun.size());
        if (!json) {
            printf(
                    "codeword  %s\ndata      %s\n%-8s  %d\n",
                    codeword, payload, link.decoder().timeUnit() + "s", cycles);
            guesses.ifPresent(known -> printf("%s", known.lines()));
            if (checked) {
                printf("CRC       %s\n", reception.crcOk() ? "passes" : "fails");
            }
            for (Reception.FlipPass pass : passesRun) {
                printf(
                        "pass      %-12s  CRC %s\n",
                        pass.flipped().isPresent() ? "flips u" + pass.flipped().getAsInt() : "no flip",
                        pass.crcOk() ? "passes" : "fails");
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
        ObjectNode result =
                object().put("codeword", codeword).put("data", payload).put("cycles", cycles);
        guesses.ifPresent(known -> known.addTo(result));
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
        for (Reception.FlipPass pass : passesRun) {
            ObjectNode entry = result.withArrayProperty("passes")
                    .addObject()
                    .putNull("flipped")
                    .put("crcOk", pass.crcOk());
            pass.flipped().ifPresent(bit -> entry.put("flipped", bit));
        }
        moreJson.accept(result);
        print(result);
    }
}
