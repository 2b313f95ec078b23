/** What every kind of file shares: reading within limits, decoding text, and JSON that names its own faults. */
@NullMarked
package org.polarscope.core.io.internal.files;

import org.jspecify.annotations.NullMarked;
