/** A frame in the decoder and the position within it, with no controls. */
@NullMarked
package org.polarscope.app.model.frame;

import org.jspecify.annotations.NullMarked;
