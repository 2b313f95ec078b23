/** The parts of a document as JSON: its version, its decoder and its counts. */
@NullMarked
package org.polarscope.core.io.internal.documents;

import org.jspecify.annotations.NullMarked;
