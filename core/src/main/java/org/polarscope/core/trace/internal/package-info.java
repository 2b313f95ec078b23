/** One frame through a list decoder with every fork kept, and the search for frames that are worth watching. */
@NullMarked
package org.polarscope.core.trace.internal;

import org.jspecify.annotations.NullMarked;
