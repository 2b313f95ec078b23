/** What the suggestions panel says about a code. */
@NullMarked
package org.polarscope.app.model.suggestions;

import org.jspecify.annotations.NullMarked;
