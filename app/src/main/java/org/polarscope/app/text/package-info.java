/** Numbers and sentences that the window, the figures and the command line share. Nothing here depends on the locale. */
@NullMarked
package org.polarscope.app.text;

import org.jspecify.annotations.NullMarked;
