/** The inner loops of simulation, and the threads that run them. */
@NullMarked
package org.polarscope.core.simulation.internal.engine;

import org.jspecify.annotations.NullMarked;
