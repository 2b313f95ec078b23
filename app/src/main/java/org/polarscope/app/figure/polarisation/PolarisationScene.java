package org.polarscope.app.figure.polarisation;

import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;

/** All that the polarisation figure shows. */
public record PolarisationScene(ChannelChoice choice, PolarisationPlot plot) {
    public BitChannelCapacities growth() {
        return choice.growth();
    }

    public String describe() {
        BitChannelCapacities growth = growth();
        String share = plot != PolarisationPlot.UNPOLARISED
                ? ""
                : " At N = " + growth.n() + ", " + Numbers.brief(100 * growth.unpolarised(growth.stages()), 3)
                        + "% are still unpolarised: from 0.01 to 0.99.";
        return (choice.k() == 0
                        ? growth.describe()
                        : Phrases.capitalised(growth.channel().toString()) + " has " + growth.noiseText() + ". "
                                + choice.describe())
                + share;
    }

    /** One bit channel, and the transforms that made it. */
    public String describe(int bit) {
        BitChannelCapacities growth = growth();
        double capacity = growth.capacity(growth.stages(), bit);
        return "Bit " + bit + ": " + Numbers.fixed(capacity, 3) + " bits"
                + (growth.channel().onlyErases() ? ", Z = " + Numbers.fixed(1 - capacity, 4) : "")
                + (choice.k() == 0 ? "" : choice.has(bit) ? ", chosen" : ", frozen")
                + "\nIts turns: "
                + Integer.toBinaryString(bit | growth.n())
                        .substring(1)
                        .replace("0", "− ")
                        .replace("1", "+ ");
    }
}
