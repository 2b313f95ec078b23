/** Monte Carlo error rates over the BPSK AWGN channel. Every frame is a pure function of a seed and its index. */
@NullMarked
package org.polarscope.core.simulation;

import org.jspecify.annotations.NullMarked;
