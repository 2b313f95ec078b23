package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.tree.DecoderTree;

/**
 * The curves to show for a code, its baseline and any pinned codes.
 *
 * @param reference what the loss in dB is measured against
 * @param compared what it is measured for
 */
public record CurvePlan(List<Track> tracks, Optional<Track> reference, Optional<Track> compared) {
    public static final CurvePlan EMPTY = new CurvePlan(List.of(), Optional.empty(), Optional.empty());

    /** Takes a while for long codes. */
    public static CurvePlan of(DecoderTree baseline, DecoderTree tree, CurveSettings settings, List<Subject> pinned) {
        boolean edited = !tree.code().equals(baseline.code());
        List<Track> tracks = new ArrayList<>();
        PolarCode anchor = baseline.code().k() > 0 ? baseline.code() : tree.code();
        List<Arithmetic> arithmetics = settings.arithmetics();
        for (int style = 0; style < arithmetics.size(); style++) {
            Arithmetic arithmetic = arithmetics.get(style);
            if (edited && baseline.code().k() > 0) {
                Track track = track(subject("Baseline", baseline, arithmetic), anchor, settings, style, true);
                tracks.add(style == 0 ? track.in(Ink.MUTED) : track);
            }
            if (tree.code().k() > 0) {
                tracks.add(track(
                        subject(edited ? "Edited" : "Baseline", tree, arithmetic), anchor, settings, style, false));
            }
        }
        // The last two are the baseline and the edited code, or else float and fixed point.
        boolean comparable =
                tracks.size() >= 2 && tree.code().k() > 0 && baseline.code().k() > 0;
        Optional<Track> reference = comparable ? Optional.of(tracks.get(tracks.size() - 2)) : Optional.empty();
        Optional<Track> compared = tree.code().k() > 0 ? Optional.of(tracks.get(tracks.size() - 1)) : Optional.empty();
        for (int i = 0; i < pinned.size(); i++) {
            Subject pin = pinned.get(i);
            tracks.add(track(
                    pin, pin.code().n() == anchor.n() && anchor.k() > 0 ? anchor : pin.code(), settings, 2 + i, false));
        }
        return new CurvePlan(tracks, reference, compared);
    }

    public static Subject subject(String role, DecoderTree tree, Arithmetic arithmetic) {
        String name = role + ", " + Numbers.count(tree.cycles(), "cycle")
                + (arithmetic.equals(Arithmetic.FLOAT) ? "" : ", " + arithmetic);
        return new Subject(name, tree.code(), tree.profile(), arithmetic);
    }

    public List<Experiment> experiments() {
        return tracks.stream().flatMap(track -> track.experiments().stream()).toList();
    }

    private static Track track(Subject subject, PolarCode anchor, CurveSettings settings, int style, boolean dashed) {
        return Track.of(
                subject,
                settings.points().isEmpty() ? Sweep.points(subject.code(), anchor) : settings.points(),
                settings.seed(),
                style,
                dashed);
    }
}
