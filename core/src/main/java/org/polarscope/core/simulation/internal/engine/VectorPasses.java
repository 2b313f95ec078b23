package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import java.util.BitSet;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import org.polarscope.core.tree.internal.nodes.Move.MoveKind;

/** Passes of SC over a row of frames. In a later pass each lane takes any of those frames, and inverts a decision of its own. */
final class VectorPasses {
    /** For a lane that inverts nothing. */
    static final int NO_FLIP = -1;

    private final int n;
    private final FloatDecoder decoder;
    private final int[] received;

    /** The first pass's LLR of each information bit, as rows. */
    private final int[] decisionLlrs;

    /** By bit: how many earlier bits carry information. */
    private final int[] informationBefore;

    /** By bit: a mask of the lanes that invert it. */
    private final long[] flippingLanes;

    /** The bits that some lane inverts. */
    private final BitSet flipped = new BitSet();

    private boolean recording;
    private boolean prunes;

    VectorPasses(int n) {
        this.n = n;
        decoder = new FloatDecoder(n);
        received = new int[n * WIDTH];
        decisionLlrs = new int[n * WIDTH];
        informationBefore = new int[n + 1];
        flippingLanes = new long[n];
    }

    /** Draws a frame for each lane, and makes the first pass. */
    void first(Plan plan, long firstFrame, int[] laterBy) {
        for (int bit = 0; bit < n; bit++) {
            informationBefore[bit + 1] =
                    informationBefore[bit] + ((plan.informationMask[bit / Integer.SIZE] >>> bit) & 1);
        }
        decoder.align();
        decoder.seed(plan.seed, firstFrame, laterBy);
        decoder.draw(plan);
        System.arraycopy(decoder.alpha, decoder.origin + n * WIDTH, received, 0, received.length);
        recording = true;
        prunes = false;
        decodeAndPack();
    }

    /** Decodes, in each lane, the frame that a given lane had in the first pass, and inverts a given bit. */
    void again(Plan plan, int[] frames, int[] bits) {
        deal(frames);
        for (int lane = 0; lane < WIDTH; lane++) {
            if (bits[lane] != NO_FLIP) {
                flipped.set(bits[lane]);
                flippingLanes[bits[lane]] |= 1L << lane;
            }
        }
        recording = false;
        prunes = !plan.hasEqualLlrs;
        decodeAndPack();
        flipped.clear();
    }

    /** The last pass's packed codewords. */
    int[] decided() {
        return decoder.decided[0];
    }

    /** The packed codewords that were sent, in the lanes of the first pass. */
    int[] sent() {
        return decoder.sources[0].sent;
    }

    /** Fills an array with the information bits that were weakest in a lane's first pass, the weakest first and on a tie the earliest. */
    void weakest(int lane, int[] bits) {
        int[] magnitudes = new int[bits.length];
        Arrays.fill(magnitudes, Integer.MAX_VALUE);
        int last = bits.length - 1;
        for (int bit = 0; bit < n; bit++) {
            // The magnitudes of floats order as their bits do.
            int magnitude = decisionLlrs[bit * WIDTH + lane] & ~SIGN;
            if (magnitude < magnitudes[last] && information(bit, 1) == 1) {
                int place = last;
                for (; place > 0 && magnitude < magnitudes[place - 1]; place--) {
                    magnitudes[place] = magnitudes[place - 1];
                    bits[place] = bits[place - 1];
                }
                magnitudes[place] = magnitude;
                bits[place] = bit;
            }
        }
    }

    private void deal(int[] frames) {
        VectorShuffle<Integer> order = VectorShuffle.fromArray(INTS, frames, 0);
        int channel = decoder.origin + n * WIDTH;
        for (int row = 0; row < received.length; row += WIDTH) {
            IntVector.fromArray(INTS, received, row).rearrange(order).intoArray(decoder.alpha, channel + row);
        }
    }

    private void decodeAndPack() {
        Arrays.fill(decoder.beta, 0);
        decode(0, n);
        for (int word = 0; word < VectorPaths.words(n); word++) {
            decoder.pack(0, word);
        }
    }

    /** The block must hold some information. */
    private void decode(int offset, int length) {
        if (length == 1) {
            decide(offset);
            return;
        }
        if (prunes && !holdsFlip(offset, length) && information(offset + 1, length - 1) == length - 1) {
            decoder.step(information(offset, 1) == 1 ? MoveKind.SIGN : MoveKind.SPC, offset, length);
            return;
        }
        int half = length / 2;
        if (information(offset, half) > 0) {
            decoder.step(MoveKind.F, offset, length);
            decode(offset, half);
        }
        if (information(offset + half, half) > 0) {
            decoder.step(MoveKind.G, offset, length);
            decode(offset + half, half);
            decoder.step(MoveKind.COMBINE, offset, length);
        }
    }

    private void decide(int bit) {
        decoder.step(MoveKind.SIGN, bit, 1);
        if (recording) {
            System.arraycopy(decoder.alpha, decoder.origin + WIDTH, decisionLlrs, bit * WIDTH, WIDTH);
        }
        for (; flippingLanes[bit] != 0; flippingLanes[bit] &= flippingLanes[bit] - 1) {
            decoder.beta[decoder.bitsAt(bit) + Long.numberOfTrailingZeros(flippingLanes[bit])] ^= SIGN;
        }
    }

    private boolean holdsFlip(int offset, int length) {
        int next = flipped.nextSetBit(offset);
        return next >= 0 && next < offset + length;
    }

    private int information(int offset, int length) {
        return informationBefore[offset + length] - informationBefore[offset];
    }
}
