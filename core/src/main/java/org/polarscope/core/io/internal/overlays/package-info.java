/** Error-rate curves from other tools. A reader for each dialect yields tables, which are then cut into runs. */
@NullMarked
package org.polarscope.core.io.internal.overlays;

import org.jspecify.annotations.NullMarked;
