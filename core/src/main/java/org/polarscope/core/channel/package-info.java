/**
 * The channels, and how their noise is stated.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.channel;

import org.jspecify.annotations.NullMarked;
