/** The error-rate panel. */
@NullMarked
package org.polarscope.app.errorrate;

import org.jspecify.annotations.NullMarked;
