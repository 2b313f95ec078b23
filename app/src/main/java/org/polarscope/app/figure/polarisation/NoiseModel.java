package org.polarscope.app.figure.polarisation;

/** A channel that the polarisation figure can show, with the range of its noise parameter. */
public enum NoiseModel {
    ERASURE("Erasure", "ε", 0.01, 0.99, 0.5),
    AWGN("AWGN", "σ", 0.3, 3, 0.98);

    public final String label;
    public final String symbol;
    public final double least;
    public final double most;

    /** Where the capacity is about one half. */
    public final double usual;

    NoiseModel(String label, String symbol, double least, double most, double usual) {
        this.label = label;
        this.symbol = symbol;
        this.least = least;
        this.most = most;
        this.usual = usual;
    }
}
