/** Writes figures as SVG, PDF, PNG, GIF and LaTeX. */
@NullMarked
package org.polarscope.app.render;

import org.jspecify.annotations.NullMarked;
