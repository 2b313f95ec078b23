package org.polarscope.core.tree.internal.nodes;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.polarscope.core.BadInputException;

/**
 * All that decides how long a program takes, and nothing that affects a decision.
 *
 * @param spcDepths the SPC pipeline's depth, by the longest code that has it. The last also holds for longer codes.
 * @param textbook whether to count steps as textbooks do, with no pipelines and no time for signs or Combine
 */
public record Timing(
        int parallelism, double clockMHz, NavigableMap<Integer, Integer> spcDepths, int overhead, boolean textbook) {
    private static final int MAX_DELAY = 1000;

    public Timing {
        if (parallelism < 1) {
            throw new BadInputException("The parallelism P must be at least 1, but is " + parallelism + ".");
        }
        if (!(clockMHz >= 1e-3 && clockMHz <= 1e6)) {
            throw new BadInputException("The clock must be from 0.001 to 1000000 MHz, but is " + clockMHz + ".");
        }
        checkDelay("The overhead", overhead);
        if (spcDepths.isEmpty() || spcDepths.firstKey() < 1) {
            throw new BadInputException("SPC depths need at least one entry, and positive lengths.");
        }
        spcDepths.values().forEach(depth -> checkDelay("An SPC depth", depth));
        spcDepths = Collections.unmodifiableNavigableMap(new TreeMap<>(spcDepths));
    }

    public Timing at(int inputsPerCycle, double megahertz) {
        return new Timing(inputsPerCycle, megahertz, spcDepths, overhead, textbook);
    }

    public Timing withDelays(Map<Integer, Integer> depths, int cycles) {
        return new Timing(parallelism, clockMHz, new TreeMap<>(depths), cycles, textbook);
    }

    /** w = ⌈length / P⌉. */
    public int words(int length) {
        return (length - 1) / parallelism + 1;
    }

    public int spcDepth(int spcLength) {
        return Objects.requireNonNullElse(spcDepths.ceilingEntry(spcLength), spcDepths.lastEntry())
                .getValue();
    }

    private static void checkDelay(String name, int cycles) {
        if (cycles < 0 || cycles > MAX_DELAY) {
            throw new BadInputException(name + " must be from 0 to " + MAX_DELAY + " cycles, but is " + cycles + ".");
        }
    }
}
