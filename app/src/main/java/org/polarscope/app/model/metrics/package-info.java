/** The headline numbers above the tree. */
@NullMarked
package org.polarscope.app.model.metrics;

import org.jspecify.annotations.NullMarked;
