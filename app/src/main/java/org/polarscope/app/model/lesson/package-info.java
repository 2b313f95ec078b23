/** Lessons as they are read from their files, and the goals of their steps. */
@NullMarked
package org.polarscope.app.model.lesson;

import org.jspecify.annotations.NullMarked;
