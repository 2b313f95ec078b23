/** The dialogs for practising and for making exercise sheets. */
@NullMarked
package org.polarscope.app.view.practice;

import org.jspecify.annotations.NullMarked;
