/**
 * The convolution that makes a polar code a PAC code.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.convolution;

import org.jspecify.annotations.NullMarked;
