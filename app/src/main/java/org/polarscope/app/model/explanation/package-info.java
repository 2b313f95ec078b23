/** A decoder's steps in words, with their arithmetic. */
@NullMarked
package org.polarscope.app.model.explanation;

import org.jspecify.annotations.NullMarked;
