package org.polarscope.core.machine;

import java.util.Arrays;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Op;

/** Routes one step of an instruction through the blocks and multiplexers. */
final class ProcessingUnit {
    /** The positions that a step works on, within a node's first half. Each has a partner in the second half. */
    private record Word(Block node, int from, int to, Activity activity) {}

    private final Memories memories;
    private final Blocks blocks;
    private final int parallelism;
    private final PolarCode code;
    private float[] spcRegister = new float[0];

    ProcessingUnit(Memories memories, Arithmetic arithmetic, DecoderTree tree) {
        code = tree.code();
        this.memories = memories;
        parallelism = tree.profile().parallelism();
        blocks = new Blocks(arithmetic);
    }

    void run(Instruction instruction, Activity activity) {
        Block node = instruction.block();
        Step step = activity.step();
        Word word = new Word(
                node,
                inputsBefore(step, step.part(), node) / 2,
                inputsBefore(step, step.part() + 1, node) / 2,
                activity);
        switch (instruction.op()) {
            case F -> descend(node.left(), word, Wire.F, blocks.f(alpha(word)));
            case G -> descend(node.right(), word, Wire.G, g(word, m0(word, true)));
            case G_0R -> descend(node.right(), word, Wire.G, g(word, m0(word, false)));
            case COMBINE, COMBINE_0R -> {
                float[] left = m0(word, instruction.op() == Op.COMBINE);
                combine(word, left, Wire.BETA1, memories.readBits(node.right(), word.from, word.to, activity));
            }
            case R1, ZERO_R1 -> {
                float[] left = m0(word, instruction.op() == Op.R1);
                combine(word, left, Wire.SIGN, blocks.sign(g(word, left)));
            }
            case ZERO_ZERO_ONE -> {
                float[] left = m0(word, false);
                combine(word, left, Wire.G_ZERO_ONE, blocks.zeroOne(g(word, left)));
            }
            case ZERO_REP_SPC -> {
                float[] left = m0(word, false);
                combine(word, left, Wire.G_REP_SPC, blocks.speculate(g(word, left), blocks::spc, activity));
            }
            case RSPC, ZERO_SPC -> spc(instruction, word);
            case REP -> leaf(word, 0, Wire.REP, blocks.rep(alpha(word), activity));
            case REP1 -> leaf(word, 0, Wire.REP1, blocks.speculate(alpha(word), blocks::sign, activity));
            case REP_SPC -> leaf(word, 0, Wire.REP_SPC, blocks.speculate(alpha(word), blocks::spc, activity));
            case ZERO_ONE -> leaf(word, 0, Wire.ZERO_ONE, blocks.zeroOne(alpha(word)));
            case CUSTOM -> {
                // The input stays on the bus until the result is ready.
                float[] in = alpha(new Word(node, 0, node.length() / 2, activity));
                if (instruction.cycles() == 1
                        || (step.phase() == Step.Phase.PIPELINE && step.part() == step.parts() - 1)) {
                    leaf(word, 0, Wire.CUSTOM, blocks.successiveCancellation(in, code, node));
                }
            }
            case SIGN -> {
                int from = inputsBefore(step, step.part(), node);
                float[] in = memories.readLlrs(node, from, inputsBefore(step, step.part() + 1, node), activity);
                leaf(word, from, Wire.DIRECT_SIGN, blocks.sign(activity.drive(Wire.ALPHA, in)));
            }
        }
    }

    /** The flipped bit can be in any word, so the result leaves the pipeline whole, in the last cycle. */
    private void spc(Instruction instruction, Word word) {
        Activity activity = word.activity;
        Step step = activity.step();
        boolean hasLeft = instruction.op() == Op.RSPC;
        int half = word.node.length() / 2;
        if (step.phase() == Step.Phase.WORD) {
            float[] llrs = g(word, m0(word, hasLeft));
            spcRegister = step.part() == 0 ? llrs : Blocks.concatenate(spcRegister, llrs);
        }
        activity.drive(Wire.SPC_IN, spcRegister);
        if (spcRegister.length == half) {
            blocks.traceSpc(spcRegister, activity);
        }
        boolean pipelined = step.phase() == Step.Phase.PIPELINE;
        if (step.part() == step.parts() - 1 && (pipelined || step.parts() == instruction.cycles())) {
            Word whole = new Word(word.node, 0, half, activity);
            combine(whole, m0(whole, hasLeft), Wire.SPC, blocks.spc(spcRegister));
        }
    }

    private int inputsBefore(Step step, int part, Block node) {
        return part == step.parts() ? node.length() : (int) Math.min(node.length(), (long) part * parallelism);
    }

    private float[] alpha(Word word) {
        int half = word.node.length() / 2;
        return word.activity.drive(
                Wire.ALPHA,
                Blocks.concatenate(
                        memories.readLlrs(word.node, word.from, word.to, word.activity),
                        memories.readLlrs(word.node, half + word.from, half + word.to, word.activity)));
    }

    private float[] m0(Word word, boolean hasLeft) {
        return hasLeft
                ? word.activity.select(
                        Mux.M0, Wire.BETA0, memories.readBits(word.node.left(), word.from, word.to, word.activity))
                : word.activity.select(Mux.M0, Wire.ZERO, new float[word.to - word.from]);
    }

    private float[] g(Word word, float[] left) {
        return word.activity.drive(Wire.G, blocks.g(alpha(word), left));
    }

    private void descend(Block child, Word word, Wire source, float[] llrs) {
        memories.writeLlrs(child, word.from, word.activity.select(Mux.M1, source, llrs), word.activity);
    }

    private void leaf(Word word, int from, Wire source, float[] bits) {
        memories.writeBits(word.node, from, word.activity.select(Mux.M2, source, bits), word.activity);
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
        memories.writeBits(word.node, word.from, Arrays.copyOf(bits, left.length), activity);
        memories.writeBits(word.node, word.node.length() / 2 + word.from, right, activity);
    }
}
