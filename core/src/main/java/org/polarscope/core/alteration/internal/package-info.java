/** What the exact search and the choice of leaves share: classes of patterns, and the bound as a sum over bits. */
@NullMarked
package org.polarscope.core.alteration.internal;

import org.jspecify.annotations.NullMarked;
