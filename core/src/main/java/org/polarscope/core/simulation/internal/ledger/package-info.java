/** One run that gives the floating-point SC error rate of every nearby code. */
@NullMarked
package org.polarscope.core.simulation.internal.ledger;

import org.jspecify.annotations.NullMarked;
