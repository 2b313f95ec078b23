/** The Tree tab. */
@NullMarked
package org.polarscope.app.tree;

import org.jspecify.annotations.NullMarked;
