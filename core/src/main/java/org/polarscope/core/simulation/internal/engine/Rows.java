package org.polarscope.core.simulation.internal.engine;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector chain keeps everything in int arrays of rows. A row is one vector: one position of the code, across as
 * many frames as there are lanes. A lane holds a float's bits, four frames' bytes, or 32 packed bits.
 *
 * <p>No method of the chain takes or returns a vector, however much that would shorten it: the JIT soon runs out of
 * budget for inlining such helpers, and then allocates every vector that passes through one.
 */
final class Rows {
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    /** The ints in a row. */
    static final int WIDTH = INTS.length();

    static final int SIGN = Integer.MIN_VALUE;

    private Rows() {}
}
