package org.polarscope.core.tree;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.polarscope.core.BadInputException;

/** The part of a decoder profile that shapes its trees and programs. */
record Hardware(
        Set<NodeType> nodes,
        int repLimit,
        NavigableMap<Integer, Integer> spcDepths,
        int overhead,
        List<CustomLeaf> leaves) {
    /** The engine sums a repetition code's bytes in 16 bits. */
    private static final int MAX_REP = 256;

    private static final int MAX_DELAY = 1000;
    private static final int MAX_LEAVES = 16;

    Hardware {
        if (repLimit < 2 || repLimit > MAX_REP || Integer.bitCount(repLimit) != 1) {
            throw new BadInputException(
                    "The Rep limit must be a power of two from 2 to " + MAX_REP + ", but is " + repLimit + ".");
        }
        checkDelay("The overhead", overhead);
        if (spcDepths.isEmpty() || spcDepths.firstKey() < 1) {
            throw new BadInputException("SPC depths need at least one entry, and positive lengths.");
        }
        spcDepths.values().forEach(depth -> checkDelay("An SPC depth", depth));
        if (leaves.size() > MAX_LEAVES) {
            throw new BadInputException("A decoder can have at most " + MAX_LEAVES + " custom leaves.");
        }
        Set<String> patterns = new HashSet<>();
        for (CustomLeaf leaf : leaves) {
            if (!patterns.add(leaf.pattern())) {
                throw new BadInputException("Two custom leaves have the pattern " + leaf.pattern() + ".");
            }
        }
        nodes = Collections.unmodifiableSet(EnumSet.copyOf(nodes));
        spcDepths = Collections.unmodifiableNavigableMap(new TreeMap<>(spcDepths));
        leaves = List.copyOf(leaves);
    }

    private static void checkDelay(String name, int cycles) {
        if (cycles < 0 || cycles > MAX_DELAY) {
            throw new BadInputException(name + " must be from 0 to " + MAX_DELAY + " cycles, but is " + cycles + ".");
        }
    }
}
