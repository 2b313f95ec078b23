package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderTree;

/** Names curves, and tells apart those that would have the same name by saying how their links differ. */
public final class CurveNames {
    private static final List<Function<Link, String>> DIFFERENCES = List.of(
            link -> link.code().toString(),
            link -> link.framing().nr().map(block -> block.channel().toString()).orElse(""),
            link -> link.framing().crc().map(Crc::toString).orElse("no CRC"),
            link -> link.framing().isConvolved() ? "PAC " + link.framing().convolution() : "polar",
            link -> "E = " + link.rate().transmittedBits(),
            link -> link.framing().matching().map(sent -> sent.mode().id()).orElse(""),
            link -> link.decoder().family(),
            link -> link.arithmetic().toString());

    private CurveNames() {}

    /** Such as "Edited, 165 cycles, 6.5.1". The tree is the link's, and gives the cycles. */
    public static NamedLink of(String role, Link link, DecoderTree tree) {
        String bound = link.listing() == Link.ListUse.ML_BOUND ? "Lower bound on ML, from " : "";
        return of(bound + role + tree.profile().settingsLabel() + ", " + Decoders.time(tree), link);
    }

    static NamedLink of(String name, Link link) {
        String arithmetic = link.arithmetic().equals(Arithmetic.FLOAT) ? "" : ", " + link.arithmetic();
        return new NamedLink(name + arithmetic + (link.listing() == Link.ListUse.ADAPTIVE ? ", adaptive" : ""), link);
    }

    /** Gives each visible curve that has no name one that differs from the others. */
    static List<CurveSpec> forLegend(List<CurveSpec> curves, CodeDocument document) {
        Predicate<CurveSpec> unnamed = curve -> curve.visible() && curve.name().isEmpty();
        Predicate<CurveSpec> simulated = unnamed.and(curve -> curve.source() instanceof CurveSpec.Simulated);
        Iterator<CurveSpec> distinct =
                distinct(curves.stream().filter(simulated).toList(), document).iterator();
        List<CurveSpec> named = new ArrayList<>(curves);
        named.replaceAll(curve -> simulated.test(curve) ? distinct.next() : curve);
        Set<String> taken = named.stream()
                .filter(CurveSpec::visible)
                .map(CurveSpec::name)
                .collect(Collectors.toCollection(HashSet::new));
        named.replaceAll(curve -> unnamed.test(curve) ? curve.named(claim(curve.label(document), taken)) : curve);
        return named;
    }

    static List<CurveSpec> distinct(List<CurveSpec> simulated, CodeDocument document) {
        List<NamedLink> named = distinct(simulated.stream()
                .map(curve ->
                        new NamedLink(curve.label(document), ((CurveSpec.Simulated) curve.source()).link(document)))
                .toList());
        return IntStream.range(0, named.size())
                .mapToObj(i -> simulated.get(i).named(named.get(i).name()))
                .toList();
    }

    public static List<NamedLink> distinct(List<NamedLink> curves) {
        List<NamedLink> named = curves;
        for (Function<Link, String> difference : DIFFERENCES) {
            List<NamedLink> before = named;
            named = before.stream()
                    .map(curve -> extended(curve, before, difference))
                    .toList();
        }
        Set<String> taken = new HashSet<>();
        return named.stream()
                .map(one -> new NamedLink(claim(one.name(), taken), one.link()))
                .toList();
    }

    /** The last resort: a name that is taken gets " (2)", " (3)" and so on. The result is added to those taken. */
    private static String claim(String name, Set<String> taken) {
        String next = name;
        for (int number = 2; !taken.add(next); number++) {
            next = name + " (" + number + ")";
        }
        return next;
    }

    private static NamedLink extended(NamedLink curve, List<NamedLink> all, Function<Link, String> difference) {
        String own = difference.apply(curve.link());
        boolean differs = all.stream()
                .anyMatch(other -> other.name().equals(curve.name())
                        && !difference.apply(other.link()).equals(own));
        return differs && !own.isEmpty() ? new NamedLink(curve.name() + ", " + own, curve.link()) : curve;
    }
}
