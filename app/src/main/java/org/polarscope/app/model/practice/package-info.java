/** Marks a student's answers to one exercise after another. */
@NullMarked
package org.polarscope.app.model.practice;

import org.jspecify.annotations.NullMarked;
