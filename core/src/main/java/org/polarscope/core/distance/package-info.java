/**
 * A code's lightest words.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.distance;

import org.jspecify.annotations.NullMarked;
