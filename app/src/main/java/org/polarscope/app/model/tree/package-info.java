/** The tree view's zoom, and the text that describes a node. */
@NullMarked
package org.polarscope.app.model.tree;

import org.jspecify.annotations.NullMarked;
