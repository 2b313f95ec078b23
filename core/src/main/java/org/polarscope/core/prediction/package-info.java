/**
 * Error rates predicted by density evolution, far below where simulation reaches.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.prediction;

import org.jspecify.annotations.NullMarked;
