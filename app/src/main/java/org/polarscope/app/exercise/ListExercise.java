package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.exercise.ExerciseStep.WorkedValue;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.trace.Branch;
import org.polarscope.core.trace.PathDecision;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;

/** Follow a list of two paths through a frame on which it decides differently from SC. */
final class ListExercise {
    private static final int PATHS = 2;
    private static final String RULES = ScExercise.MIN_SUM
            + "Each path has its own decisions and a metric, which starts at 0. A frozen bit is 0, and at an information bit every path tries both values. "
            + "Going against the sign of a bit's LLR adds its magnitude to the metric, at frozen bits too. "
            + "Keep the 2 paths with the lowest metrics. At the end the lowest wins.";

    private ListExercise() {}

    static Optional<Exercise> attempt(int n, Random random) {
        PolarCode code = RandomCodes.code(n, n / 2, random);
        double[] llrs = RandomCodes.llrs(code, 1 + n / 8, random);
        Link link = Link.of(code).withDecoder(DecoderProfile.SCL.withListSize(PATHS));
        byte[] codeword = link.decode(llrs).codeword();
        if (ScExercise.signsAreACodeword(code, llrs)
                || !Bits.format(codeword).contains("1")
                || Arrays.equals(
                        codeword,
                        link.withDecoder(DecoderProfile.SC).decode(llrs).codeword())) {
            return Optional.empty();
        }
        List<PathDecision> turns =
                Tracer.of(link).list().get().trace(llrs, Optional.empty()).turns();
        if (turns.stream().anyMatch(turn -> (turn.kind().forks() || turn.leaf().end() == n) && hasTie(turn))) {
            return Optional.empty();
        }
        WireValues wires = new WireValues(codeword, llrs);
        List<ExerciseStep> steps = new ArrayList<>();
        List<String> paths = List.of("");
        for (PathDecision turn : turns) {
            List<String> parents = paths;
            steps.add(step(turn, parents));
            paths = turn.branches().stream()
                    .map(branch -> parents.get(branch.parent()) + branch.bit())
                    .toList();
        }
        List<ExerciseStep> byTurn = List.copyOf(steps);
        steps.add(wires.codewordStep());
        GraphPicture.WireText llr = (stage, row) -> WireValues.number(wires.llr(stage, row));
        return Optional.of(new Exercise(
                ExerciseKind.LIST,
                Exercise.fields(
                        "n",
                        n,
                        "information",
                        RandomCodes.information(code),
                        "llrs",
                        ScExercise.whole(llrs),
                        "listSize",
                        PATHS),
                Exercise.fields("codeword", Bits.format(codeword), "u", wires.bits(0), "metric", (int)
                        turns.get(turns.size() - 1).ranked().get(0).metric()),
                RandomCodes.introduce(code) + ScExercise.introduce(llrs)
                        + "Decode them with a list of 2 paths, and give the codeword x of the path that wins.",
                RULES,
                steps,
                new GraphPicture(code, llr).only(wires.stages()),
                new GraphPicture(code, (stage, row) -> llr.at(stage, row) + " → " + wires.bit(stage, row)),
                wires.firstWrongDecision(
                        bit -> "The winner begins " + wires.bits(0).substring(0, bit + 1) + ". "
                                + byTurn.get(bit).working())));
    }

    /** Among the paths that are kept and the best one that is not. */
    private static boolean hasTie(PathDecision turn) {
        List<Float> best =
                turn.ranked().stream().limit(PATHS + 1).map(Branch::metric).toList();
        return best.stream().distinct().count() < best.size();
    }

    private static ExerciseStep step(PathDecision turn, List<String> parents) {
        List<Branch> ranked = turn.branches().stream()
                .sorted(Comparator.comparingDouble(Branch::metric))
                .toList();
        String working = ranked.stream()
                .map(branch -> "Path " + parents.get(branch.parent()) + branch.bit() + " meets the LLR "
                        + WireValues.number(branch.llr())
                        + ": " + (int) branch.before() + " + " + (int) branch.penalty() + " = " + (int) branch.metric()
                        + (branch.kept() ? "." : ", dropped."))
                .collect(Collectors.joining(" "));
        return ExerciseStep.of(
                (turn.kept() == 1 ? "Metric after u" : "Metrics after u")
                        + turn.leaf().offset()
                        + (turn.kept() == 1 ? "" : ", lowest first"),
                Notation.INTEGERS,
                turn.kept(),
                i -> new WorkedValue(WireValues.number(ranked.get(i).metric()), working));
    }
}
