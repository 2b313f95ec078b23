package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds which choices survive a fork, in all of a row's frames at once. Each choice counts those of its frame that come
 * before it, by reading the lanes at every rotation, so nothing is sorted. Metrics are never negative, and are compared
 * as the ints that hold their bits.
 */
final class VectorForks {
    /**
     * By lane, the metrics of each path's cheaper and costlier choice. Two more copies follow, for the rotations. The last
     * is less by 1, so that a lower slot wins a tie.
     */
    final int[] kept;

    final int[] flipped;

    private final VectorPaths paths;
    private final int[] laneBits;

    /** The lanes of the first frame. */
    private final int firstFrame;

    /** The slots in use, which are the same in every frame. */
    private int active;

    /** Takes over the choice of survivors when the lanes outnumber a mask's bits. */
    private final @Nullable LongListForks longList;

    /** The lanes whose costlier choice survives and has no slot yet, as bits. */
    private int born;

    private int found;
    private int free;
    private int worstKept;
    private int bestFlipped;

    /** Bit masks of the lanes whose survival is still open: by their costlier choices, and by their cheaper ones. */
    private int challengers;

    private int holders;

    private final VectorPaths.PathKernel bound = (part, length, offset) -> bound(part);

    private final VectorPaths.PathKernel repeat = (part, length, offset) -> repeat(part);
    private final VectorPaths.PathKernel rankFlipped;
    private final VectorPaths.PathKernel rankKept;
    private final VectorPaths.PathKernel findContest = (part, length, offset) -> findContest(part);
    private final VectorPaths.PathKernel rankChallengers;
    private final VectorPaths.PathKernel rankHolders;

    VectorForks(VectorPaths paths) {
        this.paths = paths;
        kept = new int[3 * paths.lanes];
        flipped = new int[kept.length];
        longList = paths.lanes > Integer.SIZE ? new LongListForks(paths.size, kept, flipped) : null;
        laneBits = Arrays.stream(paths.identity).map(lane -> 1 << lane).toArray();
        firstFrame = IntStream.range(0, paths.size)
                .map(slot -> 1 << (slot * paths.frames))
                .sum();
        rankFlipped = (part, length, offset) -> rank(part, flipped, kept, 1);
        rankKept = (part, length, offset) -> rank(part, kept, flipped, 0);
        rankChallengers = (part, length, offset) -> rankAmong(part, flipped, challengers, kept, holders, 1);
        rankHolders = (part, length, offset) -> rankAmong(part, kept, holders, flipped, challengers, 0);
    }

    void reset() {
        Arrays.fill(kept, 0);
        active = 1;
    }

    int active() {
        return active;
    }

    /** Returns whether any costlier choice survives. Each {@linkplain #nextParent parent} must then be placed. */
    boolean fork() {
        if (longList != null) {
            return forkLong(longList);
        }
        if (active < paths.size) {
            int used = active * paths.frames;
            born = (1 << used) - 1;
            free = born << used;
            active *= 2;
        } else if (paths.lanes > WIDTH) {
            born = forkContested();
        } else {
            paths.each(repeat, 0, 0);
            born = survivors(rankFlipped);
            if (born != 0) {
                free = ~survivors(rankKept);
            }
        }
        return born != 0;
    }

    /** The next lane whose costlier choice survives, or −1 after the last. */
    int nextParent() {
        if (born == 0) {
            return longList == null ? -1 : longList.nextParent();
        }
        int parent = Integer.numberOfTrailingZeros(born);
        born &= born - 1;
        return parent;
    }

    /** Gives the last parent's costlier choice the next free slot of its frame, and returns that lane. */
    int place(int parent) {
        int lane;
        if (longList == null) {
            lane = Integer.numberOfTrailingZeros(free & (firstFrame << (parent & (paths.frames - 1))));
            free ^= 1 << lane;
        } else {
            lane = longList.slot();
        }
        kept[lane] = flipped[parent];
        return lane;
    }

    private boolean forkLong(LongListForks list) {
        if (active < paths.size) {
            list.doubleUp(active);
            active *= 2;
            return true;
        }
        paths.each(bound, 0, 0);
        if (bestFlipped >= worstKept) {
            return false;
        }
        list.select(bestFlipped, worstKept);
        return true;
    }

    /**
     * For a list that spans several rows. Most choices need no ranking: a costlier one that beats no cheaper one is
     * dropped, and a cheaper one that no costlier one beats is kept.
     */
    private int forkContested() {
        paths.each(bound, 0, 0);
        if (bestFlipped >= worstKept) {
            return 0;
        }
        challengers = 0;
        holders = 0;
        paths.each(findContest, 0, 0);
        free = ~survivors(rankHolders) & holders;
        return survivors(rankChallengers) & challengers;
    }

    private void findContest(int part) {
        int at = part * WIDTH;
        IntVector bits = IntVector.fromArray(INTS, laneBits, at);
        challengers |= IntVector.fromArray(INTS, flipped, at)
                .sub(worstKept)
                .lanewise(ASHR, 31)
                .and(bits)
                .reduceLanes(OR);
        holders |= IntVector.broadcast(INTS, bestFlipped)
                .sub(IntVector.fromArray(INTS, kept, at))
                .lanewise(ASHR, 31)
                .and(bits)
                .reduceLanes(OR);
    }

    /** As {@link #rank}, among chosen lanes, for the holders' slots. */
    private void rankAmong(int part, int[] own, int ownLanes, int[] rivals, int rivalLanes, int yielding) {
        int at = part * WIDTH;
        IntVector mine = IntVector.fromArray(INTS, own, at);
        IntVector lane = IntVector.fromArray(INTS, paths.identity, at);
        IntVector room = IntVector.broadcast(INTS, Integer.bitCount(holders) - 1);
        for (int rest = ownLanes; rest != 0; rest &= rest - 1) {
            int peer = Integer.numberOfTrailingZeros(rest);
            IntVector isNotLater = lane.sub(peer + 1).lanewise(ASHR, 31);
            room = room.add(IntVector.broadcast(INTS, own[peer] - 1)
                    .sub(mine.add(isNotLater))
                    .lanewise(ASHR, 31));
        }
        for (int rest = rivalLanes; rest != 0; rest &= rest - 1) {
            int rival = rivals[Integer.numberOfTrailingZeros(rest)];
            room = room.add(
                    IntVector.broadcast(INTS, rival - yielding).sub(mine).lanewise(ASHR, 31));
        }
        found |= ~room.lanewise(ASHR, 31)
                        .and(IntVector.fromArray(INTS, laneBits, at))
                        .reduceLanes(OR)
                & (((1 << WIDTH) - 1) << at);
    }

    private void bound(int part) {
        int at = part * WIDTH;
        int worst = IntVector.fromArray(INTS, kept, at).reduceLanes(MAX);
        int best = IntVector.fromArray(INTS, flipped, at).reduceLanes(MIN);
        worstKept = part == 0 ? worst : Math.max(worstKept, worst);
        bestFlipped = part == 0 ? best : Math.min(bestFlipped, best);
    }

    private int survivors(VectorPaths.PathKernel rank) {
        found = 0;
        paths.each(rank, 0, 0);
        return found;
    }

    private void repeat(int part) {
        int at = part * WIDTH;
        int lanes = paths.lanes;
        IntVector cheaper = IntVector.fromArray(INTS, kept, at);
        cheaper.intoArray(kept, at + lanes);
        cheaper.sub(1).intoArray(kept, at + 2 * lanes);
        IntVector costlier = IntVector.fromArray(INTS, flipped, at);
        costlier.intoArray(flipped, at + lanes);
        costlier.sub(1).intoArray(flipped, at + 2 * lanes);
    }

    /** @param yielding 1 if the rivals win ties */
    private void rank(int part, int[] own, int[] rivals, int yielding) {
        int at = part * WIDTH;
        int lanes = paths.lanes;
        int step = paths.frames;
        IntVector mine = IntVector.fromArray(INTS, own, at);
        IntVector bar = mine.add(yielding);
        IntVector ahead = IntVector.broadcast(INTS, -paths.size);
        for (int i = at; i < at + lanes; i += step) {
            IntVector peer = IntVector.fromArray(INTS, own, i + lanes).sub(mine).lanewise(LSHR, 31);
            IntVector rival = IntVector.fromArray(INTS, rivals, i).sub(bar).lanewise(LSHR, 31);
            ahead = ahead.add(peer.add(rival));
        }
        found |= ahead.lanewise(ASHR, 31)
                .and(IntVector.fromArray(INTS, laneBits, at))
                .reduceLanes(OR);
    }
}
