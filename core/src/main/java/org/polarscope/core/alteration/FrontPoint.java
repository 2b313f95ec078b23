package org.polarscope.core.alteration;

import org.polarscope.core.code.PolarCode;

/** A code that a search found, with its latency and the logarithm of its bound. */
public record FrontPoint(PolarCode code, int cycles, double logBound) {}
