package org.polarscope.app.errorrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.curves.Subject;
import org.polarscope.app.curves.Sweep;
import org.polarscope.app.curves.Track;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.tree.DecoderTree;

/**
 * The curves to show for one state of the workspace.
 *
 * @param reference what the loss in dB is measured against
 * @param compared what it is measured for
 */
record CurvePlan(List<Track> tracks, Optional<Track> reference, Optional<Track> compared) {
    static final CurvePlan EMPTY = new CurvePlan(List.of(), Optional.empty(), Optional.empty());

    /** Takes a while for long codes. */
    static CurvePlan of(Analysis now, CurveSettings settings, List<Subject> pinned) {
        List<Track> tracks = new ArrayList<>();
        PolarCode anchor = now.baseline().k() > 0 ? now.baseline() : now.code();
        List<Arithmetic> arithmetics = settings.arithmetics();
        for (int style = 0; style < arithmetics.size(); style++) {
            Arithmetic arithmetic = arithmetics.get(style);
            if (now.isEdited() && now.baseline().k() > 0) {
                Track track = track(subject("Baseline", now.baselineTree(), arithmetic), anchor, settings, style, true);
                tracks.add(style == 0 ? track.in(Ink.MUTED) : track);
            }
            if (now.code().k() > 0) {
                tracks.add(track(
                        subject(now.isEdited() ? "Edited" : "Baseline", now.tree(), arithmetic),
                        anchor,
                        settings,
                        style,
                        false));
            }
        }
        // The last two are the baseline and the edited code, or else float and fixed point.
        boolean comparable =
                tracks.size() >= 2 && now.code().k() > 0 && now.baseline().k() > 0;
        Optional<Track> reference = comparable ? Optional.of(tracks.get(tracks.size() - 2)) : Optional.empty();
        Optional<Track> compared = now.code().k() > 0 ? Optional.of(tracks.get(tracks.size() - 1)) : Optional.empty();
        for (int i = 0; i < pinned.size(); i++) {
            Subject pin = pinned.get(i);
            tracks.add(track(
                    pin, pin.code().n() == anchor.n() && anchor.k() > 0 ? anchor : pin.code(), settings, 2 + i, false));
        }
        return new CurvePlan(tracks, reference, compared);
    }

    static Subject subject(String role, DecoderTree tree, Arithmetic arithmetic) {
        String name = role + ", " + Numbers.count(tree.cycles(), "cycle")
                + (arithmetic.equals(Arithmetic.FLOAT) ? "" : ", " + arithmetic);
        return new Subject(name, tree.code(), tree.profile(), arithmetic);
    }

    List<Experiment> experiments() {
        return tracks.stream().flatMap(track -> track.experiments().stream()).toList();
    }

    private static Track track(Subject subject, PolarCode anchor, CurveSettings settings, int style, boolean baseline) {
        return Track.of(
                subject,
                settings.points().isEmpty() ? Sweep.points(subject.code(), anchor) : settings.points(),
                settings.seed(),
                style,
                baseline);
    }
}
