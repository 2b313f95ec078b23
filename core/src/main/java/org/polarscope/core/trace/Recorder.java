package org.polarscope.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.tree.internal.lists.Candidate;
import org.polarscope.core.tree.internal.lists.Decision;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** Turns a list decoder's decisions into turns, and follows the sent path through them. It keeps none of their arrays. */
final class Recorder implements Consumer<Decision> {
    private final List<PathDecision> turns = new ArrayList<>();
    private final Map<Block, Integer> lastSteps = new HashMap<>();
    private final Schedule schedule;
    private final Optional<byte[]> sentU;

    /** The latest turn's branches, and each slot's index among them. */
    private List<Branch> latest;

    private int[] bySlot = {0};

    Recorder(Schedule schedule, Optional<byte[]> sent) {
        this.schedule = schedule;
        sentU = sent.map(Encoder::transform);
        latest = List.of(new Branch(0, 0, true, sent.isPresent(), 0, 0, -1, 0, 0, 0.5f));
        // A frozen bit has no instruction, and is paid for by the F or G that gives its LLR.
        List<Instruction> instructions = schedule.program().instructions();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if (!instruction.combines()) {
                lastSteps.put(instruction.child().orElse(instruction.block()), schedule.lastStepOf(i));
            }
        }
    }

    List<PathDecision> turns() {
        return List.copyOf(turns);
    }

    int branchOf(int slot) {
        return bySlot[slot];
    }

    @Override
    public void accept(Decision decision) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Block leaf = decision.leaf().block();
        PathDecision.Action kind = kind(decision);
        List<Candidate> placed = new ArrayList<>(decision.candidates());
        placed.sort(
                Comparator.<Candidate>comparingInt(one -> bySlot[one.parent()]).thenComparingInt(Recorder::bit));
        IdentityHashMap<Candidate, Integer> ranks = indices(decision.candidates().stream()
                .sorted(Comparator.comparingDouble(Candidate::metric))
                .toList());
        IdentityHashMap<Candidate, Integer> slots = indices(decision.survivors());
        List<Branch> branches = new ArrayList<>();
        int[] next = new int[slots.size()];
        for (Candidate one : placed) {
            Branch parent = latest.get(bySlot[one.parent()]);
            Integer slot = slots.get(one);
            if (slot != null) {
                next[slot] = branches.size();
            }
            branches.add(new Branch(
                    bySlot[one.parent()],
                    Objects.requireNonNull(ranks.get(one)),
                    slot != null,
                    parent.sent() && agrees(one, kind, decision),
                    one.before(),
                    one.penalty(),
                    one.position(),
                    one.llrs()[Math.max(0, one.position())],
                    bit(one),
                    kind.forks() ? (branches.size() + 0.5f) / placed.size() : parent.place()));
        }
        latest = List.copyOf(branches);
        bySlot = next;
        turns.add(new PathDecision(leaf, kind, decision.round(), 0, latest));
        if (decision.last()) {
            time(leaf, decision.round() + 1);
        }
    }

    /** A leaf's turns take its last steps, one each. Any step before them only prepares. */
    private void time(Block leaf, int count) {
        int last = lastSteps.getOrDefault(leaf, schedule.lastStep());
        for (int back = 0; back < count; back++) {
            int index = turns.size() - 1 - back;
            PathDecision turn = turns.get(index);
            turns.set(index, new PathDecision(leaf, turn.kind(), turn.round(), last - back, turn.branches()));
        }
    }

    /** A fork settles one bit of the leaf's word, and the leaf's last turn settles all the others. */
    private boolean agrees(Candidate candidate, PathDecision.Action kind, Decision decision) {
        Block leaf = decision.leaf().block();
        byte[] truth = Encoder.transform(Arrays.copyOfRange(sentU.orElseThrow(), leaf.offset(), leaf.end()));
        return decision.last()
                ? Arrays.equals(candidate.word(), truth)
                : kind == PathDecision.Action.PARITY || bit(candidate) == truth[candidate.position()];
    }

    private static int bit(Candidate candidate) {
        return candidate.word()[Math.max(0, candidate.position())];
    }

    private PathDecision.Action kind(Decision decision) {
        NodeKind plain = decision.leaf().kind().plain();
        if (plain.equals(BasicNodes.RATE_0)) {
            byte[] zeros = new byte[decision.leaf().block().length()];
            boolean allZero = decision.candidates().stream().allMatch(one -> Arrays.equals(one.word(), zeros));
            return allZero ? PathDecision.Action.FROZEN : PathDecision.Action.CONVOLVED;
        }
        if (plain.equals(ListNodes.CHECK)) {
            return PathDecision.Action.CHECK;
        }
        if (plain.equals(BasicNodes.REP)) {
            return PathDecision.Action.REP;
        }
        if (plain.equals(BasicNodes.SPC)) {
            return decision.round() == 0 ? PathDecision.Action.PARITY : PathDecision.Action.SPC;
        }
        if (decision.candidates().size() == bySlot.length) {
            return PathDecision.Action.SIGNS;
        }
        return decision.leaf().block().length() == 1 ? PathDecision.Action.BIT : PathDecision.Action.RATE_1;
    }

    private static IdentityHashMap<Candidate, Integer> indices(List<Candidate> candidates) {
        IdentityHashMap<Candidate, Integer> indices = new IdentityHashMap<>();
        candidates.forEach(one -> indices.put(one, indices.size()));
        return indices;
    }
}
