/** Sweeps: many codes on many decoders. The window, the commands and saved figures share them. */
@NullMarked
package org.polarscope.app.sweep;

import org.jspecify.annotations.NullMarked;
