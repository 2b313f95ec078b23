package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;

/** What a step waits for the student to do. Every part that is given must hold. */
public record StepGoal(
        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<Integer> frozen,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<Integer> information,

        @Nullable Integer k,
        @Nullable Integer cyclesAtMost,
        @Nullable Double boundRatioBelow,
        @Nullable String decoder,
        @Nullable String tab,
        @Nullable Block selected,
        @Nullable String limit,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<Integer> changed,

        @Nullable String label,
        @Nullable String shows,
        @Nullable Double answer,
        @Nullable Edit solution) {
    static final String YOUR_TURN = "Your turn";
    private static final int MAX_PRESSES = 2000;

    static void checkTab(String name) {
        if (!List.of("tree", "datapath", "search", "compare", "chain", "polarisation", "encoder", "chart")
                .contains(name)) {
            throw new BadInputException("Unknown tab '" + name
                    + "'. Use tree, datapath, search, compare, chain, polarisation, encoder or chart.");
        }
    }

    static void checkDecoder(String id) {
        // The look-up's refusal lists the names that there are.
        DecoderProfile.named(id);
    }

    void validate(PolarCode code) {
        code.checkBits(new Edit(frozen, information));
        Optional.ofNullable(solution).ifPresent(code::checkBits);
        Optional.ofNullable(selected).ifPresent(block -> code.checkBit(block.end() - 1));
        changed.forEach(code::checkBit);
        Optional.ofNullable(decoder).ifPresent(StepGoal::checkDecoder);
        Optional.ofNullable(tab).ifPresent(StepGoal::checkTab);
        Optional.ofNullable(limit).ifPresent(StepGoal::limitNamed);
        if ((label == null) != (shows == null)) {
            throw new BadInputException("\"label\" and \"shows\" go together.");
        }
    }

    /**
     * What is still missing, or empty once the goal is met.
     *
     * @param selectedAtFirst the node that was selected as the step began, which was not the student's choice
     */
    Optional<String> unmet(Workspace workspace, LessonScreen screen, Optional<Block> selectedAtFirst) {
        Analysis now = workspace.now();
        PolarCode code = now.code();
        if (k != null && code.k() != k) {
            return Optional.of("k is " + code.k() + ", not " + k);
        }
        if (cyclesAtMost != null && now.tree().cycles() > cyclesAtMost) {
            return Optional.of(Numbers.count(now.tree().cycles() - cyclesAtMost, "cycle") + " to go");
        }
        if (boundRatioBelow != null
                && code.logBound(now.probabilities()) - now.baseline().logBound(now.probabilities())
                        >= Math.log(boundRatioBelow)) {
            return Optional.of("The bound is too high");
        }
        Optional<Block> clicked = workspace.selection().block().get();
        if (selected != null && !clicked.equals(Optional.of(selected))) {
            return Optional.of(clicked.filter(unused -> !clicked.equals(selectedAtFirst))
                    .map(block -> "Not " + Phrases.range(block))
                    .orElse(YOUR_TURN));
        }
        boolean met = frozen.stream().noneMatch(code::isInformation)
                && information.stream().allMatch(code::isInformation)
                && (decoder == null || now.decoder().id().equals(decoder))
                && (tab == null || screen.tab().equals(tab))
                && (limit == null || workspace.addedCurves().limits().contains(limitNamed(limit)))
                && (changed.isEmpty() || screen.changedBits().equals(Set.copyOf(changed)))
                && isShown(screen);
        return met ? Optional.empty() : Optional.of(YOUR_TURN);
    }

    /**
     * Does it for the student, and returns a sentence for each thing that it did.
     *
     * @param button the control that the step points at, which is pressed until the label shows its text
     */
    List<String> carryOut(Workspace workspace, LessonScreen screen, Optional<String> button) {
        List<String> done = new ArrayList<>();
        if (decoder != null && !workspace.now().decoder().id().equals(decoder)) {
            workspace.useDecoder(DecoderProfile.named(decoder));
            done.add("Chose the decoder " + workspace.now().decoder().label() + ".");
        }
        if (tab != null && !screen.tab().equals(tab)) {
            screen.showTab(tab);
            done.add("Opened the " + Phrases.capitalised(tab) + " tab.");
        }
        if (selected != null) {
            workspace.selection().select(selected);
            done.add("Selected the node of " + Phrases.range(selected) + ".");
        }
        if (limit != null && !workspace.addedCurves().limits().contains(limitNamed(limit))) {
            workspace.addedCurves().limits().add(limitNamed(limit));
            done.add("Chose Limits ▸ " + limitNamed(limit).label + " in the chart's menu.");
        }
        if (!changed.isEmpty()) {
            screen.changeBits(Set.copyOf(changed));
            done.add("Changed the received " + bits(changed) + ", and no others.");
        }
        done.addAll(edit(workspace));
        button.flatMap(id -> pressUntilShown(screen, id)).ifPresent(done::add);
        return done;
    }

    private List<String> edit(Workspace workspace) {
        PolarCode before = workspace.now().code();
        PolarCode solved =
                solution == null ? before : workspace.now().baseline().apply(solution);
        workspace.apply(Edit.between(before, solved.apply(new Edit(frozen, information))));
        Edit made = Edit.between(before, workspace.now().code());
        List<String> done = new ArrayList<>();
        if (!made.freeze().isEmpty()) {
            done.add("Froze " + bits(made.freeze()) + ".");
        }
        if (!made.unfreeze().isEmpty()) {
            done.add("Unfroze " + bits(made.unfreeze()) + ".");
        }
        return done;
    }

    private Optional<String> pressUntilShown(LessonScreen screen, String id) {
        String name = "";
        int presses = 0;
        while (presses < MAX_PRESSES && !isShown(screen)) {
            Optional<String> pressed = screen.press(id);
            if (pressed.isEmpty()) {
                break;
            }
            name = pressed.get();
            presses++;
        }
        return presses == 0
                ? Optional.empty()
                : Optional.of("Pressed “" + name + "”" + (presses == 1 ? "." : " " + presses + " times."));
    }

    private boolean isShown(LessonScreen screen) {
        return label == null
                || shows == null
                || screen.textOf(label)
                        .filter(text -> plain(text).contains(plain(shows)))
                        .isPresent();
    }

    /** So that a lesson may type m1 for m₁. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static ChartLimit limitNamed(String name) {
        return Choices.named(ChartLimit.values(), name, "limit");
    }

    private static String bits(List<Integer> bits) {
        return (bits.size() == 1 ? "bit " : "bits ") + Phrases.bits(bits);
    }
}
