/** What a kind of figure declares, and the description of one figure that the dialog, the flags and a document share. */
@NullMarked
package org.polarscope.app.figure.spec;

import org.jspecify.annotations.NullMarked;
