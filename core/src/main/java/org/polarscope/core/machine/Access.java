package org.polarscope.core.machine;

/** A read or a write of the cells from {@code from} up to but excluding {@code to}. */
public record Access(Bank bank, int from, int to) {
    @Override
    public String toString() {
        return bank.memory().id() + "[" + bank.stage() + "][" + from + ":" + (to - 1) + "]";
    }
}
