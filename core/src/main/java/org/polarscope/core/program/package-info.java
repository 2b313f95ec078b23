/** The instruction list of a decoder tree, its arithmetic, and a plain interpreter that the other decoders are checked against. */
@NullMarked
package org.polarscope.core.program;

import org.jspecify.annotations.NullMarked;
