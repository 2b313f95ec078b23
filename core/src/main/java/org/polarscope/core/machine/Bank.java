package org.polarscope.core.machine;

/** One stage of one memory. A stage holds 2^stage values: those of the node of that length last visited. */
public record Bank(Memory memory, int stage) {
    public enum Memory {
        CHANNEL("channel"),
        ALPHA("alpha"),
        /** Left children's bits, read as β0. */
        BETA_LEFT("beta0"),
        /** Right children's bits, read as β1. */
        BETA_RIGHT("beta1"),
        CODEWORD("codeword");

        private final String id;

        Memory(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }

        public boolean holdsLlrs() {
            return this == CHANNEL || this == ALPHA;
        }
    }
}
