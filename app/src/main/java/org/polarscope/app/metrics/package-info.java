/** The headline numbers. */
@NullMarked
package org.polarscope.app.metrics;

import org.jspecify.annotations.NullMarked;
