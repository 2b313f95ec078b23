/** Ranks the bit channels of the BPSK AWGN channel by reliability. */
@NullMarked
package org.polarscope.core.construction;

import org.jspecify.annotations.NullMarked;
