package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.ChannelChoice;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** What is set up as a step starts, what it says and points at, and what it waits for. */
public record LessonStep(
        @JsonSetter(nulls = Nulls.FAIL) String text,
        @Nullable String sample,
        @Nullable JsonNode code,
        @Nullable String decoder,
        @Nullable Double targetFer,
        @Nullable String tab,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<Double> llrs,

        @Nullable SimulatedFrame frame,
        @Nullable SentWord send,
        boolean graph,
        @Nullable PolarisedChannels polarisation,
        @Nullable Block select,
        @Nullable Integer cursor,
        @Nullable String point,
        @Nullable StepGoal check,
        @Nullable LessonQuestion question,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<String> hints,

        @JsonSetter(nulls = Nulls.AS_EMPTY) String explanation) {

    /** A frame of the simulation. Unlike given LLRs, it says what was sent. */
    public record SimulatedFrame(
            @JsonProperty(required = true) double ebN0Db,
            @JsonProperty(required = true) long seed,
            @JsonProperty(required = true) long index) {
        public SimulatedFrame {
            Rate.checkEbN0Db(ebN0Db);
            if (index < 0) {
                throw new BadInputException("A frame's \"index\" must be 0 or more, but is " + index + ".");
            }
        }
    }

    /** Data that is put in u and sent over a discrete channel, which erases or inverts just the changed bits. */
    public record SentWord(
            @JsonSetter(nulls = Nulls.FAIL) String data,

            @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
            Set<Integer> changed) {}

    /** The Polarisation tab on the erasure channel, with its k best channels chosen. */
    public record PolarisedChannels(
            @JsonProperty(required = true) int n,
            int k,
            @JsonProperty(required = true) double erasure) {
        public PolarisedChannels {
            if (n < 2 || n > BitChannelCapacities.LONGEST || Integer.bitCount(n) != 1) {
                throw new BadInputException("\"n\" must be a power of two from 2 to " + BitChannelCapacities.LONGEST
                        + ", but is " + n + ".");
            }
            ChannelChoice.check(n, k);
            Channel.ERASURE.checkLevel(erasure);
        }
    }

    public Optional<CodeDocument> document() {
        if (sample != null) {
            return Optional.of(Samples.open(sample));
        }
        return Optional.ofNullable(code).filter(JsonNode::isObject).map(json -> Documents.parse(json.toString()));
    }

    public Optional<StepGoal> goal() {
        return Optional.ofNullable(check);
    }

    /** Version 1 could ask only for a number, and stated it in the check. */
    public Optional<LessonQuestion> asked() {
        return Optional.ofNullable(question)
                .or(() -> goal().map(StepGoal::answer).map(LessonQuestion::ofNumber));
    }

    /** Whether the student has something to do or to answer. */
    public boolean isTask() {
        return check != null || question != null;
    }

    void validate(CodeDocument open) {
        PolarCode polar = open.code();
        Optional.ofNullable(decoder).ifPresent(StepGoal::checkDecoder);
        Optional.ofNullable(tab).ifPresent(StepGoal::checkTab);
        Optional.ofNullable(targetFer).ifPresent(Predictor::checkFer);
        if (!llrs.isEmpty() && llrs.size() != polar.n()) {
            throw new BadInputException("It has " + llrs.size() + " LLRs, but N is " + polar.n() + ".");
        }
        if (Stream.of(!llrs.isEmpty(), frame != null, send != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException("Give only one of \"llrs\", \"frame\" and \"send\".");
        }
        if (send != null) {
            if (open.link().channel().isInDecibels()) {
                throw new BadInputException("\"send\" needs a code on the erasure or the symmetric channel.");
            }
            open.link().encode(Bits.parse(send.data));
            send.changed.forEach(polar::checkBit);
        }
        if (graph) {
            FactorGraph.checkLength(polar);
        }
        Optional.ofNullable(select).ifPresent(block -> polar.checkBit(block.end() - 1));
        Optional.ofNullable(cursor).ifPresent(polar::checkBit);
        goal().ifPresent(goal -> goal.validate(polar));
        Optional.ofNullable(question).ifPresent(asked -> asked.validate(polar));
    }

    void setUp(Workspace workspace, LessonScreen screen) {
        document()
                .ifPresent(document -> workspace.open(
                        Opened.prepare(document.withDecoder(document.decoder().orElse(DecoderProfile.LOW_RATE))),
                        Optional.empty()));
        Optional.ofNullable(decoder).ifPresent(id -> workspace.useDecoder(DecoderProfile.named(id)));
        Optional.ofNullable(targetFer).ifPresent(fer -> workspace.aimAt(new Target(fer, Arithmetic.FLOAT)));
        Optional.ofNullable(tab).ifPresent(screen::showTab);
        Optional.ofNullable(select).ifPresent(workspace.selection()::select);
        Optional.ofNullable(cursor)
                .ifPresent(bit ->
                        workspace.selection().goTo(bit, workspace.now().code().n()));
        if (!llrs.isEmpty()) {
            screen.decode(llrs);
        }
        Optional.ofNullable(frame).ifPresent(screen::decode);
        Optional.ofNullable(send).ifPresent(screen::decode);
        Optional.ofNullable(polarisation).ifPresent(screen::show);
        if (graph) {
            screen.showGraph();
        }
    }
}
