package org.polarscope.app.curves;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;

/** Tells apart curves that would have the same name, by saying how their links differ. */
public final class CurveNames {
    private static final List<Function<Link, String>> DIFFERENCES = List.of(
            link -> link.code().toString(),
            link -> link.framing().nr().map(block -> block.channel().toString()).orElse(""),
            link -> link.framing().crc().map(Crc::toString).orElse("no CRC"),
            link -> "E = " + link.rate().transmittedBits(),
            link -> link.framing().matching().map(sent -> sent.mode().id()).orElse(""),
            link -> link.decoder().family(),
            link -> link.arithmetic().toString());

    private CurveNames() {}

    public static List<NamedLink> distinct(List<NamedLink> subjects) {
        List<NamedLink> named = subjects;
        for (Function<Link, String> difference : DIFFERENCES) {
            List<NamedLink> before = named;
            named = before.stream()
                    .map(subject -> extended(subject, before, difference))
                    .toList();
        }
        List<String> names = numbered(named.stream().map(NamedLink::name).toList());
        return IntStream.range(0, names.size())
                .mapToObj(i -> new NamedLink(names.get(i), subjects.get(i).link()))
                .toList();
    }

    private static List<String> numbered(List<String> names) {
        Set<String> taken = new HashSet<>();
        return names.stream().map(name -> claim(name, taken)).toList();
    }

    /** The last resort: a name that is taken gets " (2)", " (3)" and so on. The result is added to those taken. */
    static String claim(String name, Set<String> taken) {
        String next = name;
        for (int number = 2; !taken.add(next); number++) {
            next = name + " (" + number + ")";
        }
        return next;
    }

    private static NamedLink extended(NamedLink subject, List<NamedLink> all, Function<Link, String> difference) {
        String own = difference.apply(subject.link());
        boolean differs = all.stream()
                .anyMatch(other -> other.name().equals(subject.name())
                        && !difference.apply(other.link()).equals(own));
        return differs && !own.isEmpty() ? new NamedLink(subject.name() + ", " + own, subject.link()) : subject;
    }

    /** Numbers the overlays whose names are taken, by one of these curves or by an earlier overlay. */
    public static List<ImportedCurve> distinct(List<ImportedCurve> overlays, List<String> taken) {
        List<String> names =
                numbered(Stream.concat(taken.stream(), overlays.stream().map(ImportedCurve::name))
                        .toList());
        return IntStream.range(0, overlays.size())
                .mapToObj(i -> new ImportedCurve(
                        names.get(taken.size() + i),
                        overlays.get(i).points(),
                        overlays.get(i).rate()))
                .toList();
    }
}
