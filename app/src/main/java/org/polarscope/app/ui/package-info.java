/** Pieces that the views share: canvases, hints, dialogs and appearance. */
@NullMarked
package org.polarscope.app.ui;

import org.jspecify.annotations.NullMarked;
