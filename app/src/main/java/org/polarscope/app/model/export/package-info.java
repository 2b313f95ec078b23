/** What the export dialog lists, with no controls. */
@NullMarked
package org.polarscope.app.model.export;

import org.jspecify.annotations.NullMarked;
