/** What a decoder declares about each of its settings. */
@NullMarked
package org.polarscope.core.tree.setting;

import org.jspecify.annotations.NullMarked;
