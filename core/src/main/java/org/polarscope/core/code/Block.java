package org.polarscope.core.code;

import org.polarscope.core.BadInputException;

/** The bits under one node of the full binary tree: a power-of-two run that starts at a multiple of its length. */
public record Block(int offset, int length) {
    public Block {
        if (Integer.bitCount(length) != 1 || offset < 0 || offset % length != 0) {
            throw new BadInputException("A block of " + length + " bits cannot start at bit " + offset + ".");
        }
    }

    /** One past the last bit. */
    public int end() {
        return offset + length;
    }

    /** log2 of the length. */
    public int stage() {
        return Integer.numberOfTrailingZeros(length);
    }

    public Block left() {
        return new Block(offset, length / 2);
    }

    public Block right() {
        return new Block(offset + length / 2, length / 2);
    }

    public Block parent() {
        return new Block(offset & -(2 * length), 2 * length);
    }

    public boolean isLeftChild() {
        return (offset & length) == 0;
    }

    public boolean contains(int bit) {
        return bit >= offset && bit < end();
    }

    public boolean contains(Block other) {
        return other.length <= length && contains(other.offset);
    }
}
