/** Lessons, the node glossary and the shortcut sheet. */
@NullMarked
package org.polarscope.app.learn;

import org.jspecify.annotations.NullMarked;
