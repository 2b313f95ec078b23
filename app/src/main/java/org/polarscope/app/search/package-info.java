/** The Search tab. */
@NullMarked
package org.polarscope.app.search;

import org.jspecify.annotations.NullMarked;
