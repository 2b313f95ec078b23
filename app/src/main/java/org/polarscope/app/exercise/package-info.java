/** Exercises that are drawn from a seed, with their worked solutions and pictures. */
@NullMarked
package org.polarscope.app.exercise;

import org.jspecify.annotations.NullMarked;
