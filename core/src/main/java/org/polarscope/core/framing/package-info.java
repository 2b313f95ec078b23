/**
 * What surrounds a bare code: CRCs, rate matching and 5G NR blocks.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.framing;

import org.jspecify.annotations.NullMarked;
