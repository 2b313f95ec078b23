package org.polarscope.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Receiver;
import org.polarscope.core.link.Reception;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.tree.internal.lists.Survivor;

/**
 * One frame through a list decoder, with every turn kept, so that seeking is a look-up.
 *
 * @param finalists best first
 * @param wrongBits of the payload, or empty if what was sent is not known
 * @param loss the index of the turn after which no path is the sent one
 */
public record PathHistory(
        Link link,
        Schedule schedule,
        List<PathDecision> turns,
        List<FinalPath> finalists,
        OptionalInt wrongBits,
        OptionalInt loss) {
    static PathHistory of(Link link, Schedule schedule, double[] llrs, Optional<byte[]> sent) {
        Recorder recorder = new Recorder(schedule, sent);
        Reception reception = new Receiver(link.withListing(Link.ListUse.PLAIN)).decode(llrs, recorder);
        List<FinalPath> finalists = new ArrayList<>();
        for (Survivor path : reception.survivors()) {
            finalists.add(new FinalPath(
                    recorder.branchOf(path.slot()),
                    finalists.size(),
                    path.metric(),
                    link.layout().passes(path.codeword()),
                    Arrays.equals(path.codeword(), reception.codeword()),
                    sent.filter(word -> Arrays.equals(word, path.codeword())).isPresent()));
        }
        List<PathDecision> turns = recorder.turns();
        if (sent.isEmpty()) {
            return new PathHistory(
                    link, schedule, turns, List.copyOf(finalists), OptionalInt.empty(), OptionalInt.empty());
        }
        byte[] payload = link.layout().payload(sent.get());
        byte[] decoded = link.layout().payload(reception.codeword());
        return new PathHistory(
                link,
                schedule,
                turns,
                List.copyOf(finalists),
                OptionalInt.of(IntStream.range(0, payload.length)
                        .map(i -> payload[i] ^ decoded[i])
                        .sum()),
                IntStream.range(0, turns.size())
                        .filter(i -> !turns.get(i).keepsSent())
                        .findFirst());
    }

    public boolean hasCrc() {
        return link.framing().crc().isPresent();
    }

    public boolean isSentKnown() {
        return wrongBits.isPresent();
    }

    public FinalPath chosen() {
        return finalists.stream().filter(FinalPath::chosen).findFirst().orElseThrow();
    }

    /** How many turns are finished after a step. */
    public int turnsBy(int step) {
        int low = 0;
        int high = turns.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (turns.get(middle).step() <= step) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The step at which the sent path leaves the list. */
    public OptionalInt lossStep() {
        return loss.stream().map(index -> turns.get(index).step()).findFirst();
    }

    /** The first step at which the sent path is the choice that SC would not make. */
    public OptionalInt detourStep() {
        return turns.stream()
                .filter(PathDecision::isDetour)
                .mapToInt(PathDecision::step)
                .findFirst();
    }
}
