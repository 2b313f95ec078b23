/**
 * One frame through a link's decoder, step by step.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.trace;

import org.jspecify.annotations.NullMarked;
