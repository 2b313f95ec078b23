/** The live error-rate chart and the chart that an author is designing, without their controls. */
@NullMarked
package org.polarscope.app.model.curves;

import org.jspecify.annotations.NullMarked;
