package org.polarscope.app.sweep;

import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.tree.DecoderProfile;

/** What a decoder's latency counts. Throughputs that rest on different counts cannot be compared. */
public enum LatencyCount {
    HARDWARE("Hardware: clock cycles of the processing unit."),
    TEXTBOOK("Textbook: signs and Combine take no cycles, and there is no overhead."),
    STEPS("Steps: a list's abstract time steps, each taken as one clock period."),
    PASS("Pass: one of SC-Flip's passes, in the textbook count. A frame takes from 1 to T + 1 of them.");

    private final String meaning;

    LatencyCount(String meaning) {
        this.meaning = meaning;
    }

    public static LatencyCount of(DecoderProfile decoder) {
        if (!Decoders.countsCycles(decoder)) {
            return STEPS;
        }
        if (decoder.maxPasses() > 1) {
            return PASS;
        }
        return decoder.isTextbook() ? TEXTBOOK : HARDWARE;
    }

    public String id() {
        return Choices.id(this);
    }

    public String meaning() {
        return meaning;
    }
}
