/** The decoder as Verilog: what can be built, its instruction words, and the values that fill its templates. */
@NullMarked
package org.polarscope.core.hardware.internal;

import org.jspecify.annotations.NullMarked;
