package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import org.jspecify.annotations.Nullable;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;

/**
 * Draws, list-decodes and counts any choice of frames. It draws them itself, even if a single path has seen them already:
 * that costs little beside a list, and lets scattered frames fill its rows.
 */
final class VectorListChain {
    /** In place of a frame's bit errors: the list has yet to decode it. */
    static final int PENDING = -1;

    private interface ChainPass {
        void run(Plan plan);
    }

    final int n;

    private final VectorSource source;
    private final VectorChecks checks = new VectorChecks();
    private final int[] difference;
    private final VectorBuffer received;
    private final VectorBuffer quantised;

    /** By log₂ L, once needed. */
    private final @Nullable VectorListDecoder[] decoders = new VectorListDecoder[Integer.SIZE];

    /** By lane: the frame, counted from the run's first. */
    private final int[] chosen = new int[WIDTH];

    /** A table, so that the JIT compiles each alone. */
    private final ChainPass[] stages;

    VectorListChain(int n) {
        this.n = n;
        source = new VectorSource(n);
        difference = new int[VectorPaths.words(n)];
        received = new VectorBuffer(n);
        quantised = new VectorBuffer(n);
        stages = new ChainPass[] {
            source::encode,
            plan -> checks.repair(plan, source.sent),
            plan -> VectorChannel.receive(plan, source, received.ints, received.origin),
            this::quantise
        };
    }

    /** Replaces each {@link #PENDING} by that frame's bit errors. */
    void run(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        VectorListDecoder decoder = decoderFor(plan.link.decoder().paths());
        decoder.paths.align();
        source.align();
        received.align();
        quantised.align();
        int count = 0;
        for (int frame = 0; frame < frames; frame++) {
            if (bitErrors[frame] == PENDING) {
                chosen[count++] = frame;
            }
            if (count == WIDTH || (count > 0 && frame == frames - 1)) {
                source.seed(plan.seed, firstFrame, chosen);
                runChosen(plan, decoder, count, bitErrors);
                count = 0;
            }
        }
    }

    private void runChosen(Plan plan, VectorListDecoder decoder, int count, int[] bitErrors) {
        for (ChainPass stage : stages) {
            stage.run(plan);
        }
        int together = decoder.paths.frames;
        for (int lane = 0; lane < count; lane++) {
            if (lane % together == 0) {
                decoder.decode(plan, plan.arithmetic instanceof Arithmetic.Fixed ? quantised : received, lane);
            }
            bitErrors[chosen[lane]] = errors(plan, lane, decoder.paths.rows, decoder.result(lane % together));
        }
    }

    private void quantise(Plan plan) {
        if (plan.arithmetic instanceof Arithmetic.Fixed) {
            VectorChannel.quantise(plan, received.ints, received.origin, quantised.ints, quantised.origin);
        }
    }

    private int errors(Plan plan, int lane, int[] decoded, int at) {
        for (int word = 0; word < difference.length; word++) {
            difference[word] = decoded[at + word * WIDTH] ^ source.sent[word * WIDTH + lane];
        }
        int errors = plan.errorsIn(difference);
        return errors > 0 && plan.listing == Link.ListUse.ML_BOUND && !isLikelier(lane, decoded, at) ? 0 : errors;
    }

    /** Whether the decoded word is likelier than the word that was sent. */
    private boolean isLikelier(int lane, int[] decoded, int at) {
        double advantage = 0;
        for (int i = 0; i < n; i++) {
            int row = i / Integer.SIZE * WIDTH;
            int difference = ((source.sent[row + lane] >>> i) & 1) - ((decoded[at + row] >>> i) & 1);
            advantage += difference * (double) Float.intBitsToFloat(received.ints[received.origin + i * WIDTH + lane]);
        }
        return advantage > 0;
    }

    private VectorListDecoder decoderFor(int size) {
        int index = Integer.numberOfTrailingZeros(size);
        VectorListDecoder decoder = decoders[index];
        if (decoder == null) {
            decoder = new VectorListDecoder(n, size);
            decoders[index] = decoder;
        }
        return decoder;
    }
}
