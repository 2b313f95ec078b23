/** Where each bit of a framed message goes, and its checks as the engine takes them. */
@NullMarked
package org.polarscope.core.framing.internal;

import org.jspecify.annotations.NullMarked;
