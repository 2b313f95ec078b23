/** What the engine and the predictions need to know of a channel's LLRs. */
@NullMarked
package org.polarscope.core.channel.internal;

import org.jspecify.annotations.NullMarked;
