/** A class's exercises as sheets, keys, a table of answers and a Moodle quiz. */
@NullMarked
package org.polarscope.app.exercise.sheet;

import org.jspecify.annotations.NullMarked;
