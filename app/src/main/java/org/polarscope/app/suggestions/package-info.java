/** Suggested alterations, warnings, and the history list. */
@NullMarked
package org.polarscope.app.suggestions;

import org.jspecify.annotations.NullMarked;
