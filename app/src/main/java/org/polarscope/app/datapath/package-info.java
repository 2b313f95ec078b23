/** The Datapath tab. */
@NullMarked
package org.polarscope.app.datapath;

import org.jspecify.annotations.NullMarked;
