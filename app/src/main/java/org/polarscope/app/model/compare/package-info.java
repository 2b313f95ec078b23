/** The state of the Compare tab. */
@NullMarked
package org.polarscope.app.model.compare;

import org.jspecify.annotations.NullMarked;
