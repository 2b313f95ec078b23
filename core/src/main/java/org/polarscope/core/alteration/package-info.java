/** The paper's seven criteria for altering a code, and what each alteration costs. */
@NullMarked
package org.polarscope.core.alteration;

import org.jspecify.annotations.NullMarked;
