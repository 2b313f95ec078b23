/** List decoding, written to be read. It defines what the vector list decoder must give. */
@NullMarked
package org.polarscope.core.tree.internal.lists;

import org.jspecify.annotations.NullMarked;
