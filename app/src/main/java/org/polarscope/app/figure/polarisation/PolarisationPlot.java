package org.polarscope.app.figure.polarisation;

/** What the right half of the polarisation figure shows. */
public enum PolarisationPlot {
    INDEX("By index"),
    SORTED("Sorted"),
    UNPOLARISED("Unpolarised");

    private final String label;

    PolarisationPlot(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
