package org.polarscope.core.tree.internal.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.Limits;

/** The kinds of node that a decoder has, each for a range of lengths. It is the one place where a pattern becomes a node. */
public final class NodeSet {
    public record Member(NodeKind kind, int shortest, int longest) {
        public static Member of(NodeKind kind) {
            return new Member(kind, 1, Limits.MAX_LENGTH);
        }

        private boolean hasLength(int length) {
            return length >= shortest
                    && length <= longest
                    && kind.whole().map(family -> family.hasLength(length)).orElse(length > 1);
        }
    }

    /** By stage, in order of rank. */
    private final List<List<NodeKind>> candidates = new ArrayList<>();

    /** Every decoder has single bits and the plain node, whatever else it has. */
    public NodeSet(List<Member> members) {
        List<Member> ranked = Stream.concat(
                        members.stream(),
                        Stream.of(
                                new Member(BasicNodes.RATE_0, 1, 1),
                                new Member(BasicNodes.RATE_1, 1, 1),
                                Member.of(BasicNodes.RATE_R)))
                .sorted(Comparator.comparingInt(member -> member.kind.rank()))
                .toList();
        for (int length = 1; length <= Limits.MAX_LENGTH; length *= 2) {
            List<NodeKind> kinds = new ArrayList<>();
            for (Member member : ranked) {
                if (member.hasLength(length) && !kinds.contains(member.kind)) {
                    kinds.add(member.kind);
                }
            }
            candidates.add(List.copyOf(kinds));
        }
    }

    /** The first kind that fits. */
    public NodeKind classify(PatternFamily.InformationCounts bits, int offset, int length) {
        List<NodeKind> kinds = candidates.get(Integer.numberOfTrailingZeros(length));
        for (int i = 0; i < kinds.size() - 1; i++) {
            if (kinds.get(i).matches(bits, offset, length)) {
                return kinds.get(i);
            }
        }
        return kinds.get(kinds.size() - 1);
    }

    /** In order of rank. */
    public List<NodeKind> kinds() {
        return candidates.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingInt(NodeKind::rank))
                .toList();
    }

    /** Those that a node of this length can be. */
    public List<NodeKind> kindsAt(int length) {
        return candidates.get(Integer.numberOfTrailingZeros(length));
    }

    /** The patterns of a length that some kind takes whole, other than all 0s and all 1s. */
    public List<String> leafPatterns(int length) {
        return patterns(
                length,
                candidates.get(Integer.numberOfTrailingZeros(length)).stream()
                        .filter(kind -> !kind.plain().equals(BasicNodes.RATE_0)
                                && !kind.plain().equals(BasicNodes.RATE_1))
                        .flatMap(kind -> kind.whole().stream()));
    }

    /** The patterns of a length that some kind looks for in its halves. */
    public List<String> halfPatterns(int length) {
        return patterns(length, kinds().stream().flatMap(NodeKind::halves));
    }

    private static List<String> patterns(int length, Stream<PatternFamily> families) {
        return families.filter(family -> family.hasLength(length))
                .map(family -> family.at(length))
                .distinct()
                .toList();
    }
}
