package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The LLRs and bits of a list's paths, one path a lane. A short list shares its rows among several frames, and a path's
 * lane is then slot·frames + frame. A list longer than a row is cut into parts, each with its own run of rows.
 *
 * <p>In a part, the node of length n has its LLRs in rows n to 2n. They stay in their lanes when paths fork. What follows
 * a path is its state: for each stage, the lane that holds its LLRs, and then its bits, packed 32 to a row. Any row put
 * between the two would follow it too.
 */
final class VectorPaths {
    interface PathKernel {
        void run(int part, int length, int offset);
    }

    private static final int MAGNITUDE = Integer.MAX_VALUE;

    final int n;
    final int size;
    final int frames;
    final int lanes;

    /** Each lane's own number. */
    final int[] identity;

    final int[] rows;

    private final VectorBuffer buffer;
    private final int parts;
    private final int partSize;
    private final int stages;

    /** Where the state and its spare copy start in a part. Room for one node's LLRs follows them. */
    private int state;

    private int spare;
    private final int scratch;

    /** How often paths have moved, now and at each stage's F. */
    private int moves;

    private final int[] movesAtF;

    /** The root's LLRs, which are never copied: their rows, and by lane the lane of its frame in them. */
    private int[] channel = {};

    private int channelAt;
    private final int[] frameLanes;

    /** The present gather: its rows, and by lane the lane to read. */
    private int sourceAt;

    private int target;
    private final int[] picks;

    private float limit;

    private final PathKernel f = (part, length, offset) -> f(part, length);
    private final PathKernel g = (part, length, offset) -> g(part, length * WIDTH, length, offset);
    private final PathKernel gOfGathered;
    private final PathKernel gatheringG = this::gatheringG;
    private final PathKernel rootF = (part, length, offset) -> rootF(part);
    private final PathKernel saturate = (part, length, offset) -> saturate(part, length);
    private final PathKernel combineBits = this::combineBits;
    private final PathKernel combineWords = this::combineWords;
    private final PathKernel gather = (part, count, unused) -> gather(part, count);
    private final PathKernel gatherByLane = (part, count, unused) -> gatherByLane(part, count);
    private final PathKernel gatherPair = this::gatherPair;
    private final PathKernel gatherAnotherPair = this::gatherAnotherPair;

    VectorPaths(int n, int size) {
        this.n = n;
        this.size = size;
        lanes = Math.max(size, WIDTH);
        frames = lanes / size;
        parts = lanes / WIDTH;
        identity = IntStream.range(0, lanes).toArray();
        picks = new int[lanes];
        frameLanes = new int[WIDTH];
        stages = stage(n) + 1;
        movesAtF = new int[stages];
        int stateSize = (stages + words(n)) * WIDTH;
        state = 2 * n * WIDTH;
        spare = state + stateSize;
        scratch = spare + stateSize;
        partSize = scratch + (parts > 1 ? n / 2 * WIDTH : 0);
        buffer = new VectorBuffer(parts * partSize / WIDTH);
        rows = buffer.ints;
        gOfGathered = (part, length, offset) -> g(part, scratch, length, offset);
    }

    static int words(int length) {
        return (length + Integer.SIZE - 1) >> 5;
    }

    private static int stage(int length) {
        return Integer.numberOfTrailingZeros(length);
    }

    /** Between frames only. */
    void align() {
        buffer.align();
    }

    /** Where a part's LLRs for the node of this length start. */
    int llrs(int part, int length) {
        return start(part) + length * WIDTH;
    }

    /** Where a part's row with the bit at this offset starts. */
    int bits(int part, int offset) {
        return start(part) + state + (stages + (offset >> 5)) * WIDTH;
    }

    /** Where a part's row of PAC registers starts. It is the root's row of lanes, which nothing else uses. */
    int register(int part) {
        return origins(part, n);
    }

    private int start(int part) {
        return buffer.origin + part * partSize;
    }

    private int origins(int part, int length) {
        return start(part) + state + stage(length) * WIDTH;
    }

    /** The one call site of every kernel, which therefore sees too many kinds for the JIT to inline any. */
    void each(PathKernel kernel, int length, int offset) {
        for (int part = 0; part < parts; part++) {
            kernel.run(part, length, offset);
        }
    }

    /** Gives every path its frame's LLRs, from rows that have one frame a lane. G will saturate at the limit. */
    void load(int[] channel, int at, int firstLane, float limit) {
        this.limit = limit;
        this.channel = channel;
        channelAt = at;
        for (int lane = 0; lane < WIDTH; lane++) {
            frameLanes[lane] = firstLane + (lane & (frames - 1));
        }
    }

    /** A root that is a leaf needs its LLRs in the paths' own rows. */
    void copyRoot() {
        for (int part = 0; part < parts; part++) {
            for (int i = 0; i < n * WIDTH; i++) {
                rows[llrs(part, n) + i] = channel[channelAt + i - i % WIDTH + frameLanes[i % WIDTH]];
            }
        }
    }

    void descendLeft(int length) {
        movesAtF[stage(length)] = moves;
        each(length == n ? rootF : f, length, 0);
    }

    void descendRight(int length, int offset) {
        if (length < n && movesAtF[stage(length)] == moves) {
            each(g, length, offset);
        } else if (length == n || parts == 1) {
            each(gatheringG, length, offset);
        } else {
            for (int part = 0; part < parts; part++) {
                System.arraycopy(rows, origins(part, length), picks, part * WIDTH, WIDTH);
            }
            move(length * WIDTH, scratch, length);
            each(gOfGathered, length, offset);
        }
        if (limit < Float.MAX_VALUE) {
            each(saturate, length / 2, 0);
        }
    }

    void combine(int length, int offset) {
        each(length > Integer.SIZE ? combineWords : combineBits, length, offset);
    }

    /** After a leaf, gives each lane the state of the lane in which its path entered. */
    void follow(int[] entered, int length, int offset) {
        System.arraycopy(entered, 0, picks, 0, lanes);
        int first = stage(length) + 1;
        move(state + first * WIDTH, spare + first * WIDTH, stages - first + words(offset));
        int old = state;
        state = spare;
        spare = old;
        moves++;
    }

    private void move(int from, int to, int count) {
        sourceAt = start(0) + from;
        target = to;
        if (lanes > Integer.SIZE) {
            each(gatherByLane, count, 0);
            return;
        }
        each(parts == 1 ? gather : gatherPair, count, 0);
        for (int first = 2; first < parts; first += 2) {
            each(gatherAnotherPair, count, first);
        }
    }

    private void gather(int part, int count) {

        int from = sourceAt;
        int to = start(part) + target;
        VectorShuffle<Integer> shuffle =
                IntVector.fromArray(INTS, picks, part * WIDTH).toShuffle();
        for (int i = 0; i < count * WIDTH; i += WIDTH) {
            IntVector.fromArray(INTS, rows, from + i).rearrange(shuffle).intoArray(rows, to + i);
        }
    }

    /** For a long list, where shuffling every part into every other would cost the square of its length. */
    private void gatherByLane(int part, int count) {
        int to = start(part) + target;
        System.arraycopy(rows, sourceAt + part * partSize, rows, to, count * WIDTH);
        for (int lane = 0; lane < WIDTH; lane++) {
            int pick = picks[part * WIDTH + lane];
            if (pick != part * WIDTH + lane) {
                int from = sourceAt + pick / WIDTH * partSize + pick % WIDTH;
                for (int i = 0; i < count * WIDTH; i += WIDTH) {
                    rows[to + lane + i] = rows[from + i];
                }
            }
        }
    }

    /** Right for the lanes that read the first two parts. */
    private void gatherPair(int part, int count, int unused) {
        int even = sourceAt;
        int odd = even + partSize;
        int to = start(part) + target;
        IntVector pick = IntVector.fromArray(INTS, picks, part * WIDTH);
        VectorShuffle<Integer> shuffle = pick.and(WIDTH - 1).toShuffle();
        IntVector isOdd =
                pick.lanewise(LSHL, Integer.numberOfLeadingZeros(WIDTH)).lanewise(ASHR, 31);
        for (int i = 0; i < count * WIDTH; i += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, rows, even + i).rearrange(shuffle);
            IntVector b = IntVector.fromArray(INTS, rows, odd + i).rearrange(shuffle);
            a.lanewise(XOR, a.lanewise(XOR, b).and(isOdd)).intoArray(rows, to + i);
        }
    }

    /** Overwrites the lanes that read this pair of parts or a later one. */
    private void gatherAnotherPair(int part, int count, int first) {
        int to = start(part) + target;
        IntVector pick = IntVector.fromArray(INTS, picks, part * WIDTH);
        VectorShuffle<Integer> shuffle = pick.and(WIDTH - 1).toShuffle();
        for (int other = first; other < first + 2; other++) {
            int from = sourceAt + other * partSize;
            IntVector isEarlier = pick.sub(other * WIDTH).lanewise(ASHR, 31);
            for (int i = 0; i < count * WIDTH; i += WIDTH) {
                IntVector read = IntVector.fromArray(INTS, rows, from + i).rearrange(shuffle);
                IntVector kept = IntVector.fromArray(INTS, rows, to + i);
                read.lanewise(XOR, read.lanewise(XOR, kept).and(isEarlier)).intoArray(rows, to + i);
            }
        }
    }

    private void f(int part, int length) {
        int half = length / 2 * WIDTH;
        int out = start(part) + half;
        IntVector.fromArray(INTS, identity, part * WIDTH).intoArray(rows, origins(part, length));
        for (int i = out; i < out + half; i += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, rows, i + half);
            IntVector b = IntVector.fromArray(INTS, rows, i + 2 * half);
            IntVector least = a.and(MAGNITUDE).min(b.and(MAGNITUDE));
            least.or(a.lanewise(XOR, b).and(SIGN)).intoArray(rows, i);
        }
    }

    private void g(int part, int from, int length, int offset) {
        int half = length / 2 * WIDTH;
        int in = start(part) + from;
        int out = start(part) + half;
        int bits = bits(part, 0);
        for (int i = 0, bit = offset; i < half; i += WIDTH, bit++) {
            IntVector flip = IntVector.fromArray(INTS, rows, bits + (bit >> 5) * WIDTH)
                    .lanewise(LSHL, ~bit)
                    .and(SIGN);
            IntVector.fromArray(INTS, rows, in + i)
                    .lanewise(XOR, flip)
                    .reinterpretAsFloats()
                    .add(IntVector.fromArray(INTS, rows, in + half + i).reinterpretAsFloats())
                    .reinterpretAsInts()
                    .intoArray(rows, out + i);
        }
    }

    private void rootF(int part) {
        int half = n / 2 * WIDTH;
        int out = start(part) + half;
        int[] in = channel;
        int from = channelAt;
        VectorShuffle<Integer> shuffle =
                IntVector.fromArray(INTS, frameLanes, 0).toShuffle();
        for (int i = 0; i < half; i += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, in, from + i);
            IntVector b = IntVector.fromArray(INTS, in, from + half + i);
            IntVector sign = a.lanewise(XOR, b).and(SIGN);
            sign.or(a.and(MAGNITUDE).min(b.and(MAGNITUDE))).rearrange(shuffle).intoArray(rows, out + i);
        }
    }

    /** G at the root, or for a list of one part. It reads each path's LLRs from the lane that holds them. */
    private void gatheringG(int part, int length, int offset) {
        int half = length / 2 * WIDTH;
        int out = start(part) + half;
        int bits = bits(part, 0);
        boolean root = length == n;
        int[] in = root ? channel : rows;
        int from = root ? channelAt : out + half;
        VectorShuffle<Integer> shuffle = IntVector.fromArray(
                        INTS, root ? frameLanes : rows, root ? 0 : origins(0, length))
                .toShuffle();
        for (int i = 0, bit = offset; i < half; i += WIDTH, bit++) {
            IntVector a = IntVector.fromArray(INTS, in, from + i).rearrange(shuffle);
            IntVector b = IntVector.fromArray(INTS, in, from + half + i).rearrange(shuffle);
            IntVector word = IntVector.fromArray(INTS, rows, bits + (bit >> 5) * WIDTH);
            FloatVector signed =
                    a.lanewise(XOR, word.lanewise(LSHL, ~bit).and(SIGN)).reinterpretAsFloats();
            signed.add(b.reinterpretAsFloats()).reinterpretAsInts().intoArray(rows, out + i);
        }
    }

    private void saturate(int part, int length) {
        VectorChannel.clamp(rows, llrs(part, length), rows, llrs(part, length), length * WIDTH, limit);
    }

    private void combineBits(int part, int length, int offset) {
        int at = bits(part, offset);
        int left = ((1 << (length / 2)) - 1) << offset;
        IntVector word = IntVector.fromArray(INTS, rows, at);
        word.lanewise(XOR, word.lanewise(LSHR, length / 2).and(left)).intoArray(rows, at);
    }

    private void combineWords(int part, int length, int offset) {
        VectorDecoder.combine(rows, bits(part, offset), words(length / 2) * WIDTH);
    }
}
