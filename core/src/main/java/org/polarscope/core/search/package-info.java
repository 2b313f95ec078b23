/**
 * Searches for faster codes, and for the leaves that would make them faster still.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.search;

import org.jspecify.annotations.NullMarked;
