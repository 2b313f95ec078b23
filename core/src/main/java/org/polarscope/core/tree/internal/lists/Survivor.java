package org.polarscope.core.tree.internal.lists;

/** A path at the end of a frame. Its metric is in the units of the stored LLRs. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Survivor(int slot, float metric, byte[] codeword) {}
