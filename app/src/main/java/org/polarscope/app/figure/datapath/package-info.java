/** The decoder at work: its diagrams, memories, timeline and factor graph at one step. */
@NullMarked
package org.polarscope.app.figure.datapath;

import org.jspecify.annotations.NullMarked;
