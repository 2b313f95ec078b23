/**
 * The decoder as Verilog.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.hardware;

import org.jspecify.annotations.NullMarked;
