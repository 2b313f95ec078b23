/** The state of the Polarisation tab. */
@NullMarked
package org.polarscope.app.model.polarisation;

import org.jspecify.annotations.NullMarked;
