package org.polarscope.core.tree.internal.nodes;

import org.polarscope.core.Limits;

/** Patterns of every length in a range: a head, one bit repeated, and a tail. */
public record PatternFamily(String head, char fill, String tail, int shortest, int longest) {
    /** A pattern, seen through the number of information bits in any run of it. */
    public interface InformationCounts {
        int count(int offset, int length);
    }

    public static final PatternFamily FROZEN = endingIn("", 1);
    public static final PatternFamily FULL = startingWith("", 1);
    public static final PatternFamily SPC = startingWith("0", 4);

    public static PatternFamily exactly(String pattern) {
        return new PatternFamily(pattern, '0', "", pattern.length(), pattern.length());
    }

    /** Zeros, then these bits. */
    public static PatternFamily endingIn(String tail, int shortest) {
        return new PatternFamily("", '0', tail, shortest, Limits.MAX_LENGTH);
    }

    /** These bits, then ones. */
    public static PatternFamily startingWith(String head, int shortest) {
        return new PatternFamily(head, '1', "", shortest, Limits.MAX_LENGTH);
    }

    public boolean hasLength(int length) {
        return length >= shortest && length <= longest;
    }

    public String at(int length) {
        return head + String.valueOf(fill).repeat(length - head.length() - tail.length()) + tail;
    }

    boolean matches(InformationCounts bits, int offset, int length) {
        if (!hasLength(length)) {
            return false;
        }
        int middle = length - head.length() - tail.length();
        return bits.count(offset + head.length(), middle) == (fill == '1' ? middle : 0)
                && spells(bits, offset, head)
                && spells(bits, offset + length - tail.length(), tail);
    }

    /** Such as 0…011. */
    @Override
    public String toString() {
        return shortest == longest ? at(shortest) : head + fill + "…" + fill + tail;
    }

    private static boolean spells(InformationCounts bits, int offset, String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            if (bits.count(offset + i, 1) != pattern.charAt(i) - '0') {
                return false;
            }
        }
        return true;
    }
}
