package org.polarscope.core.machine;

import java.util.Arrays;
import org.polarscope.core.code.Block;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** Routes one step of an instruction through the blocks and multiplexers. */
final class ProcessingUnit {
    /** The inputs that a step reads, counted over the node's pairs: each first-half LLR and then its partner. */
    private record Word(Block node, int from, int to, Activity activity) {
        /** The first pair that this step completes. */
        int firstPair() {
            return from / 2;
        }

        int endPair() {
            return to / 2;
        }
    }

    private final Memories memories;
    private final Blocks blocks;
    private final int parallelism;

    /** Gathers the words of a block that needs all its input at once. */
    private float[] register = new float[0];

    ProcessingUnit(Memories memories, Arithmetic arithmetic, int parallelism) {
        this.memories = memories;
        this.parallelism = parallelism;
        blocks = new Blocks(arithmetic);
    }

    void run(Instruction instruction, Operation operation, Activity activity) {
        Block node = instruction.block();
        Step step = activity.step();
        activity.running(operation);
        Word word = new Word(
                node, inputsBefore(step, step.part(), node), inputsBefore(step, step.part() + 1, node), activity);
        boolean finishes = step.part() == step.parts() - 1
                && (step.phase() != Step.Phase.WORD || step.parts() == instruction.cycles());
        switch (operation.route()) {
            case F -> descend(node.left(), word, Wire.F, blocks.f(alpha(word)));
            case G -> descend(node.right(), word, Wire.G, g(word, m0(word, operation)));
            case COMBINE -> {
                float[] left = m0(word, operation);
                combine(
                        word,
                        left,
                        Wire.BETA1,
                        memories.readBits(node.right(), word.firstPair(), word.endPair(), activity));
            }
            case BEHIND_G -> behindG(operation, word, finishes);
            case LEAF -> leaf(operation, word, finishes);
        }
    }

    private void behindG(Operation operation, Word word, boolean finishes) {
        Activity activity = word.activity;
        Wire output = Wire.of(operation);
        if (operation.uses(Unit.SIGN)) {
            float[] left = m0(word, operation);
            combine(word, left, output, blocks.sign(g(word, left)));
            return;
        }
        boolean streams = streams(operation, word);
        if (activity.step().phase() != Step.Phase.PIPELINE) {
            float[] left = m0(word, operation);
            float[] sums = g(word, left);
            register = activity.step().part() == 0 ? sums : Blocks.concatenate(register, sums);
            if (streams) {
                combine(word, left, output, blocks.sign(sums));
            }
        }
        show(operation, word.node.length() / 2, activity);
        if (finishes && streams) {
            mend(operation, word);
        } else if (finishes) {
            Word whole = new Word(word.node, 0, word.node.length(), activity);
            combine(
                    whole,
                    m0(whole, operation),
                    output,
                    blocks.decide(operation.unit().orElseThrow(), register, activity));
        }
    }

    private void leaf(Operation operation, Word word, boolean finishes) {
        Activity activity = word.activity;
        Wire output = Wire.of(operation);
        boolean streams = streams(operation, word);
        if (activity.step().phase() != Step.Phase.PIPELINE) {
            float[] in = word.node.length() == 1
                    ? activity.drive(Wire.ALPHA, memories.readLlrs(word.node, 0, 1, activity))
                    : alpha(word);
            if (streams || operation.uses(Unit.SIGN)) {
                write(word, activity.select(Mux.M2, output, blocks.sign(in)));
            }
            if (operation.uses(Unit.SIGN)) {
                return;
            }
            register = activity.step().part() == 0 ? in : Blocks.joinHalves(register, in);
        }
        show(operation, word.node.length(), activity);
        if (finishes && streams) {
            mend(operation, word);
        } else if (finishes) {
            float[] bits = blocks.decide(operation.unit().orElseThrow(), register, activity);
            memories.writeBits(word.node, 0, activity.select(Mux.M2, output, bits), activity);
        } else if (register.length == word.node.length()) {
            blocks.prepare(operation.unit().orElseThrow(), register, activity);
        }
    }

    /**
     * Whether an SPC is longer than a word. No port can carry its whole result, so its signs are stored word by word
     * and corrected later.
     */
    private boolean streams(Operation operation, Word word) {
        return word.node.length() > parallelism
                && operation.unit().orElseThrow().mendsSigns();
    }

    /** Flips, in the RAM, the stored signs that the parity checks overrule. Behind G, each is in both halves. */
    private void mend(Operation operation, Word word) {
        float[] signs = blocks.sign(register);
        float[] bits = blocks.decide(operation.unit().orElseThrow(), register, word.activity);
        for (int position = 0; position < word.node.length(); position++) {
            if (bits[position % bits.length] != signs[position % bits.length]) {
                memories.flipBit(word.node, position, word.activity);
            }
        }
    }

    private void show(Operation operation, int length, Activity activity) {
        activity.gathered(register);
        if (operation.uses(Unit.SPC)) {
            activity.drive(Wire.SPC_IN, register);
            if (register.length == length) {
                blocks.traceSpc(register, activity);
            }
        }
    }

    private int inputsBefore(Step step, int part, Block node) {
        return part == step.parts() ? node.length() : (int) Math.min(node.length(), (long) part * parallelism);
    }

    /** With an odd P, a word may end in the middle of a pair. That LLR is read, and waits a cycle for its partner. */
    private float[] alpha(Word word) {
        int half = word.node.length() / 2;
        float[] waiting = memories.peekLlrs(word.node, word.firstPair(), (word.from + 1) / 2);
        float[] first = Blocks.concatenate(
                waiting, memories.readLlrs(word.node, (word.from + 1) / 2, (word.to + 1) / 2, word.activity));
        return word.activity.drive(
                Wire.ALPHA,
                Blocks.concatenate(
                        Arrays.copyOf(first, word.endPair() - word.firstPair()),
                        memories.readLlrs(word.node, half + word.firstPair(), half + word.endPair(), word.activity)));
    }

    private float[] m0(Word word, Operation operation) {
        return operation.leftFrozen()
                ? word.activity.select(Mux.M0, Wire.ZERO, new float[word.endPair() - word.firstPair()])
                : word.activity.select(
                        Mux.M0,
                        Wire.BETA0,
                        memories.readBits(word.node.left(), word.firstPair(), word.endPair(), word.activity));
    }

    private float[] g(Word word, float[] left) {
        return word.activity.drive(Wire.G, blocks.g(alpha(word), left));
    }

    private void descend(Block child, Word word, Wire source, float[] llrs) {
        memories.writeLlrs(child, word.firstPair(), word.activity.select(Mux.M1, source, llrs), word.activity);
    }

    /** A right child's result leaves on β1′. Any other, and 0RepSPC's always, leaves through m2 on β0′. */
    private void combine(Word word, float[] left, Wire source, float[] right) {
        Activity activity = word.activity;
        float[] bits = blocks.combine(left, activity.select(Mux.M3, source, right));
        if (word.node.isLeftChild() || source == Wire.G_REP_SPC) {
            activity.select(Mux.M2, Wire.COMBINE, bits);
        } else {
            activity.drive(Wire.BETA1_OUT, activity.drive(Wire.COMBINE, bits));
        }
        write(word, bits);
    }

    /** A word's first-half bits, and then their partners. */
    private void write(Word word, float[] bits) {
        int half = bits.length / 2;
        memories.writeBits(word.node, word.firstPair(), Arrays.copyOf(bits, half), word.activity);
        memories.writeBits(
                word.node,
                word.node.length() / 2 + word.firstPair(),
                Arrays.copyOfRange(bits, half, bits.length),
                word.activity);
    }
}
