/** Reads and writes documents, LLR files, traces and results. */
@NullMarked
package org.polarscope.core.io;

import org.jspecify.annotations.NullMarked;
