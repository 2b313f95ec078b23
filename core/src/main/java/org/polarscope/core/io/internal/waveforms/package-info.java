/** A run of the decoder in the forms that hardware tools read. */
@NullMarked
package org.polarscope.core.io.internal.waveforms;

import org.jspecify.annotations.NullMarked;
