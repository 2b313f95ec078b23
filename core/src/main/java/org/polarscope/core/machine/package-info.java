/** A cycle-accurate model of the decoder on one frame, with every signal and memory kept. */
@NullMarked
package org.polarscope.core.machine;

import org.jspecify.annotations.NullMarked;
