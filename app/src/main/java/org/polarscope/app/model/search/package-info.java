/** The state of the Search tab, without its controls. */
@NullMarked
package org.polarscope.app.model.search;

import org.jspecify.annotations.NullMarked;
