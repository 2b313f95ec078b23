/** Error-rate and search charts, as plain data and as JFreeChart charts. */
@NullMarked
package org.polarscope.app.figure.chart;

import org.jspecify.annotations.NullMarked;
