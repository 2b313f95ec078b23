package org.polarscope.core.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.polarscope.core.BadInputException;

/** Bits to freeze and bits to unfreeze, each list sorted. */
public record Edit(List<Integer> freeze, List<Integer> unfreeze) {
    public Edit {
        Set<Integer> seen = new HashSet<>();
        for (List<Integer> bits : List.of(freeze, unfreeze)) {
            for (int bit : bits) {
                if (!seen.add(bit)) {
                    boolean both = freeze.contains(bit) && unfreeze.contains(bit);
                    throw new BadInputException(
                            "Bit " + bit + (both ? " cannot be both frozen and unfrozen." : " is repeated."));
                }
            }
        }
        freeze = sorted(freeze);
        unfreeze = sorted(unfreeze);
    }

    /** The edit that turns one code into another of the same length. */
    public static Edit between(PolarCode from, PolarCode to) {
        if (from.n() != to.n()) {
            throw new BadInputException("Codes of lengths " + from.n() + " and " + to.n() + " cannot be compared.");
        }
        return toggling(from, from.differences(to));
    }

    /** The edit that inverts these bits of a code. */
    public static Edit toggling(PolarCode code, int... bits) {
        List<Integer> freeze = new ArrayList<>();
        List<Integer> unfreeze = new ArrayList<>();
        for (int bit : bits) {
            (code.isInformation(bit) ? freeze : unfreeze).add(bit);
        }
        return new Edit(freeze, unfreeze);
    }

    public int deltaK() {
        return unfreeze.size() - freeze.size();
    }

    public boolean isEmpty() {
        return freeze.isEmpty() && unfreeze.isEmpty();
    }

    /** Every edited bit, in order. */
    public int[] bits() {
        int[] bits = new int[freeze.size() + unfreeze.size()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = i < freeze.size() ? freeze.get(i) : unfreeze.get(i - freeze.size());
        }
        Arrays.sort(bits);
        return bits;
    }

    private static List<Integer> sorted(List<Integer> bits) {
        List<Integer> copy = new ArrayList<>(bits);
        Collections.sort(copy);
        return List.copyOf(copy);
    }
}
