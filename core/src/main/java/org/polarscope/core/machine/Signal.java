package org.polarscope.core.machine;

/** A read-only vector: stored LLRs, or bits as 0 and 1. In a memory, NaN marks a cell that was never written. */
public final class Signal {
    private final float[] values;

    Signal(float[] values) {
        this.values = values;
    }

    public int size() {
        return values.length;
    }

    public float get(int index) {
        return values[index];
    }

    public byte[] bits() {
        byte[] bits = new byte[values.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) (values[i] == 1 ? 1 : 0);
        }
        return bits;
    }
}
