package org.polarscope.app.curves;

import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.tree.DecoderProfile;

/** Something that has a curve. */
public record Subject(String name, PolarCode code, DecoderProfile decoder, Arithmetic arithmetic) {
    public Experiment at(double ebN0Db, long seed) {
        return new Experiment(code, decoder, arithmetic, ebN0Db, seed);
    }

    /** Whether the two have the same counts. */
    public boolean simulatesAs(Subject other) {
        return at(0, 0).equals(other.at(0, 0));
    }
}
