package org.polarscope.app.model.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;

/**
 * Which frame is decoded.
 *
 * @param level Eb/N0 in dB, ε or p
 * @param index the frame's number in the simulation with this seed
 * @param data typed data bits, or empty for random ones
 * @param llrs given LLRs, which replace the channel altogether, or empty
 * @param received typed bits such as 01?1, which replace the data and the noise, or empty
 * @param changed the received bits that have been erased, restored or inverted by hand
 * @param place where the data is put, if the link leaves the choice
 */
public record FrameChoice(
        Channel channel,
        Arithmetic arithmetic,
        double level,
        long seed,
        long index,
        String data,
        List<Double> llrs,
        String received,
        Set<Integer> changed,
        DataPlace place) {
    /** The first frame of the simulation with seed 1. */
    public static FrameChoice first(Channel channel, Arithmetic arithmetic, double level) {
        return new FrameChoice(channel, arithmetic, level, 1, 0, "", List.of(), "", Set.of(), DataPlace.CODEWORD);
    }

    /** At the design noise level. */
    public static FrameChoice initial(Analysis now, Arithmetic arithmetic) {
        double level = now.link().level(now.noise());
        return first(
                now.channel(),
                arithmetic,
                now.channel().isInDecibels() ? Math.max(-20, Math.min(40, Math.round(level * 10) / 10.0)) : level);
    }

    /** The paper's on AWGN. The other channels are worked by hand, where rounding and saturation would only puzzle. */
    public static Arithmetic usualArithmetic(Channel channel) {
        return channel.isInDecibels() ? Arithmetic.FIXED : Arithmetic.FLOAT;
    }

    /** For another document or channel. The arithmetic stays unless the channel changes. */
    public FrameChoice restarted(Analysis now) {
        return initial(now, now.channel().equals(channel) ? arithmetic : usualArithmetic(now.channel()));
    }

    public boolean isSimulated() {
        return llrs.isEmpty() && received.isEmpty();
    }

    public FrameChoice withArithmetic(Arithmetic other) {
        return new FrameChoice(channel, other, level, seed, index, data, llrs, received, changed, place);
    }

    /** Typed bits stay, since the level gives them their LLRs. */
    public FrameChoice withLevel(double other) {
        channel.checkLevel(other);
        return received.isEmpty()
                ? withNoise(other, seed, index)
                : new FrameChoice(channel, arithmetic, other, seed, index, data, llrs, received, changed, place);
    }

    /** Changes by hand belong to one frame's noise, and go with it. */
    public FrameChoice withNoise(double otherLevel, long otherSeed, long otherIndex) {
        channel.checkLevel(otherLevel);
        if (otherIndex < 0) {
            throw new BadInputException("Frames are numbered from 0.");
        }
        return new FrameChoice(
                channel, arithmetic, otherLevel, otherSeed, otherIndex, data, List.of(), "", Set.of(), place);
    }

    public FrameChoice withData(String bits) {
        return new FrameChoice(channel, arithmetic, level, seed, index, bits, List.of(), "", Set.of(), place);
    }

    public FrameChoice withLlrs(double[] values) {
        return new FrameChoice(
                channel,
                arithmetic,
                level,
                seed,
                index,
                "",
                Arrays.stream(values).boxed().toList(),
                "",
                Set.of(),
                place);
    }

    /** Refuses bits that the link cannot have received. */
    public FrameChoice withReceived(String bits, Link link) {
        link.llrsOf(bits, channel.noise(level, link.rate().withAtLeastOneBit()));
        return new FrameChoice(
                channel, arithmetic, level, seed, index, "", List.of(), bits.replaceAll("[^01?]", ""), Set.of(), place);
    }

    public FrameChoice withChanged(Set<Integer> bits) {
        return new FrameChoice(channel, arithmetic, level, seed, index, data, llrs, received, Set.copyOf(bits), place);
    }

    public FrameChoice withPlace(DataPlace other) {
        return new FrameChoice(channel, arithmetic, level, seed, index, data, llrs, received, changed, other);
    }

    public Trial trial(Link link) {
        return place.applyTo(link).withArithmetic(arithmetic).at(level, seed);
    }
}
