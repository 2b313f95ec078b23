package org.polarscope.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.search.FamilyRanking;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;

/**
 * The best new leaves for a sweep's codes on one decoder, and the words for that ranking.
 *
 * @param members in the order of each choice's cycles
 */
public record FamilyLeaves(List<NamedLink> members, FamilyRanking ranking) {
    public static final String NONE = "No leaf makes any of these codes faster.";

    /** The share of the progress that building the codes takes. */
    private static final double BUILDING = 0.7;

    /**
     * Builds the codes, which can take minutes with Tal-Vardy, and ranks the leaves. Interrupting the thread stops it.
     *
     * @param onSkipped is told of each code that does not exist
     */
    public static FamilyLeaves of(
            List<SweepCode> codes,
            DecoderProfile decoder,
            LeafRequest request,
            FamilyRanking.Objective objective,
            Consumer<SweepPlan.SkippedCombination> onSkipped,
            DoubleConsumer progress) {
        whyNot(codes.size(), decoder).ifPresent(cause -> {
            throw new BadInputException(cause);
        });
        List<NamedLink> members = new ArrayList<>();
        for (int i = 0; i < codes.size(); i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.accept(BUILDING * i / codes.size());
            SweepCode code = codes.get(i);
            new SweepPlan.PlannedCode(code, List.of(decoder))
                    .links(onSkipped)
                    .forEach(link -> members.add(new NamedLink(code.name(), link)));
        }
        if (members.isEmpty()) {
            throw new BadInputException("None of the family's codes exists.");
        }
        return new FamilyLeaves(
                List.copyOf(members),
                FamilyRanking.of(
                        members.stream().map(NamedLink::code).toList(),
                        decoder,
                        request,
                        objective,
                        fraction -> progress.accept(BUILDING + (1 - BUILDING) * fraction)));
    }

    /** Why a family of this size, or this decoder, would be refused. */
    public static Optional<String> whyNot(int size, DecoderProfile decoder) {
        if (size > FamilyRanking.MAX_CODES) {
            return Optional.of("Leaves are chosen for at most " + Numbers.grouped(FamilyRanking.MAX_CODES)
                    + " codes, but this family has " + Numbers.grouped(size) + ". Take larger steps, or fewer values.");
        }
        return Search.whyNoLeaves(decoder);
    }

    public String criterion() {
        DecoderProfile decoder = ranking.present().decoder();
        return "Ranked by the "
                + (ranking.objective() == FamilyRanking.Objective.WORST
                        ? "worst cycles, then the mean,"
                        : "mean cycles, then the worst,")
                + " of " + Numbers.count(members.size(), "code") + " on " + decoder.label() + ", P = "
                + decoder.parallelism()
                + ". The codes stay as they are.";
    }

    public String certainty() {
        return ranking.exact()
                ? "Exact: every other choice was tried or proved no better."
                : "Greedy: the cycles are exact, but only the leaves that do best alone were combined.";
    }

    /** The name of the first code that has a choice's worst cycles. */
    public String slowest(FamilyRanking.Choice choice) {
        return members.get(choice.cycles().indexOf(choice.worstCycles())).name();
    }
}
