/** A document's baseline, code and variants side by side: their numbers, and the chart of cycles against loss. */
@NullMarked
package org.polarscope.app.figure.variants;

import org.jspecify.annotations.NullMarked;
