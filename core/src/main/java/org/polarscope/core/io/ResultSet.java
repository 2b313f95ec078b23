package org.polarscope.core.io;

import org.polarscope.core.simulation.Curve;

/** A named curve of an (n, k) code. */
public record ResultSet(String name, int n, int k, Curve curve) {}
