package org.polarscope.core.simulation;

import java.util.Optional;

/**
 * What an edit costs at one noise, with 95% intervals.
 *
 * @param ratio the edited code's FER over the baseline's
 * @param loss in dB, ε or p. It is empty if the two FERs are too far apart for the curve's slope to tell
 * @param frames the baseline's frames that it stands for
 * @param decoded how many of those were decoded again
 */
public record MeasuredLoss(Estimate ratio, Optional<Estimate> loss, long frames, long decoded) {}
