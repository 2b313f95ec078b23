package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Losses;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * The curves to show for a code, its baseline and any pinned codes.
 *
 * @param reference what the loss in dB is measured against
 * @param compared what it is measured for
 * @param anchor the link at whose shoulder the curves start
 */
public record CurvePlan(
        List<Track> tracks, Optional<Track> reference, Optional<Track> compared, Link anchor, CurveSettings settings) {
    private static final List<Integer> OVERLAID_SIZES = List.of(1, 2, 4, 8, 32);

    /** A list's curve gets no further point once it is below this. */
    private static final double LIST_FLOOR = 1e-4;

    /** The link is the edited code's. The trees give the baseline, the decoder and the cycles. */
    public static CurvePlan of(
            Link sent, DecoderTree baseline, DecoderTree tree, CurveSettings settings, List<NamedLink> pinned) {
        Link link = sent.withDecoder(tree.profile())
                .withListing(
                        settings.extras().contains(CurveSettings.Extra.ADAPTIVE)
                                ? Link.ListUse.ADAPTIVE
                                : Link.ListUse.PLAIN);
        Link base = link.withCode(baseline.code());
        boolean baselineHasCurve = base.rate().hasPayload();
        boolean hasCurve = link.rate().hasPayload();
        boolean edited = !tree.code().equals(baseline.code());
        List<Track> tracks = new ArrayList<>();
        List<Arithmetic> arithmetics = settings.arithmetics();
        for (int style = 0; style < arithmetics.size(); style++) {
            Arithmetic arithmetic = arithmetics.get(style);
            if (edited && baselineHasCurve) {
                Track track = Track.of(subject("Baseline", base, baseline, arithmetic), style, true);
                tracks.add(style == 0 ? track.in(Ink.MUTED) : track);
            }
            if (hasCurve) {
                tracks.add(Track.of(subject(edited ? "Edited" : "Baseline", link, tree, arithmetic), style, false));
            }
        }
        // The last two are the baseline and the edited code, or else float and fixed point.
        boolean comparable = tracks.size() >= 2 && hasCurve && baselineHasCurve;
        int own = tracks.size();
        int style = 2;
        for (NamedLink subject : hasCurve
                ? lists(link.withArithmetic(settings.arithmetic()), settings.extras())
                : List.<NamedLink>of()) {
            tracks.add(
                    subject.link().listing() == Link.ListUse.ML_BOUND
                            ? Track.of(subject, 0, true).in(Ink.TEXT)
                            : Track.of(subject, style++, false));
        }
        for (NamedLink subject : pinned) {
            tracks.add(Track.of(subject, style++, false));
        }
        List<NamedLink> named =
                CurveNames.distinct(tracks.stream().map(Track::subject).toList());
        IntStream.range(0, tracks.size())
                .forEach(i -> tracks.set(i, tracks.get(i).of(named.get(i))));
        Optional<Track> reference = comparable ? Optional.of(tracks.get(own - 2)) : Optional.empty();
        Optional<Track> compared = hasCurve ? Optional.of(tracks.get(own - 1)) : Optional.empty();
        return new CurvePlan(tracks, reference, compared, baselineHasCurve ? base : link, settings);
    }

    public static NamedLink subject(String role, Link link, DecoderTree tree, Arithmetic arithmetic) {
        Link own = link.withDecoder(tree.profile()).withArithmetic(arithmetic);
        return named(
                (own.listing() == Link.ListUse.ML_BOUND ? "Lower bound on ML, from " : "") + role
                        + tree.profile().settingsLabel() + ", "
                        + Decoders.time(tree),
                own);
    }

    private static NamedLink named(String name, Link link) {
        return new NamedLink(
                name
                        + (link.arithmetic().equals(Arithmetic.FLOAT) ? "" : ", " + link.arithmetic())
                        + (link.listing() == Link.ListUse.ADAPTIVE ? ", adaptive" : ""),
                link);
    }

    /** The bound on ML comes from the longest list on the chart, which gives the tightest. */
    private static List<NamedLink> lists(Link link, Set<CurveSettings.Extra> extras) {
        List<DecoderProfile> sizes = OVERLAID_SIZES.stream()
                .map(size -> link.decoder().asList(size))
                .filter(decoder -> decoder.takesLength(link.code().n()))
                .toList();
        boolean overlaid = extras.contains(CurveSettings.Extra.LIST_SIZES);
        List<NamedLink> subjects = new ArrayList<>();
        for (DecoderProfile decoder : sizes) {
            if (overlaid && decoder.listSize() != link.decoder().listSize()) {
                subjects.add(named("L = " + decoder.listSize(), link.withDecoder(decoder)));
            }
        }
        Link bound = link.withDecoder(
                        overlaid || link.decoder().listSize() == 0 ? sizes.get(sizes.size() - 1) : link.decoder())
                .withListing(Link.ListUse.ML_BOUND);
        if (extras.contains(CurveSettings.Extra.ML_BOUND) && bound.listing() == Link.ListUse.ML_BOUND) {
            subjects.add(named("Lower bound on ML, from L = " + bound.decoder().listSize(), bound));
        }
        return subjects;
    }

    /**
     * The points to work on now. Nothing predicts where a list's curve falls, so each of its chosen points waits until
     * the one before has shown that it is needed. Two compared curves go equally far.
     */
    public List<Trial> due(Map<Link, List<Trial>> trials, Simulator simulator) {
        List<Link> paired = Stream.concat(reference.stream(), compared.stream())
                .map(Track::link)
                .toList();
        List<Trial> due = new ArrayList<>();
        trials.forEach((link, points) -> {
            int reach = (paired.contains(link) ? paired : List.of(link))
                    .stream()
                            .mapToInt(one -> reach(trials.getOrDefault(one, List.of()), simulator))
                            .max()
                            .orElseThrow();
            due.addAll(
                    Predictor.of(link).isAvailable() || !settings.points().isEmpty()
                            ? points
                            : points.subList(0, Math.min(points.size(), reach)));
        });
        return due;
    }

    private int reach(List<Trial> points, Simulator simulator) {
        int reach = 1;
        for (Trial point : points) {
            Tally tally = simulator.counts(point).tally();
            if (tally.frameErrors() < Math.min(10, settings.rule().frameErrors())
                    || tally.fer().value() < LIST_FLOOR) {
                break;
            }
            reach++;
        }
        return reach;
    }

    /** Each curve's points, in the tracks' order. Choosing them takes a while for long codes. */
    public Map<Link, List<Trial>> trials() {
        Map<Link, List<Trial>> trials = new LinkedHashMap<>();
        for (Track track : tracks) {
            Link link = track.link();
            List<Double> points = settings.points().isEmpty()
                    ? PointChooser.points(
                            link,
                            link.code().n() == anchor.code().n()
                                            && anchor.rate().hasPayload()
                                    ? anchor
                                    : link)
                    : settings.points();
            trials.put(
                    link,
                    points.stream().map(db -> link.at(db, settings.seed())).toList());
        }
        return trials;
    }

    /** The loss of every curve against the reference, or against the code if there is no reference. */
    public Optional<Chart> losses(List<ErrorRates.CurveResults> entries, OptionalDouble lowestFer) {
        return reference.or(() -> compared).map(tracks::indexOf).map(index -> {
            List<ErrorRates.CurveResults> others = new ArrayList<>(entries);
            return Losses.chart(others.remove((int) index), others, lowestFer);
        });
    }
}
