package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;

/** What a step waits for. Every part that is given must hold. */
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
        @Nullable String label,
        @Nullable String shows,
        @Nullable Double answer,
        @Nullable Edit solution) {
    private static final int MAX_PRESSES = 2000;

    static void checkTab(String name) {
        if (!List.of("tree", "datapath", "search", "compare", "chain", "polarisation", "encoder")
                .contains(name)) {
            throw new BadInputException(
                    "Unknown tab '" + name + "'. Use tree, datapath, search, compare, chain, polarisation or encoder.");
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
        Optional.ofNullable(decoder).ifPresent(StepGoal::checkDecoder);
        Optional.ofNullable(tab).ifPresent(StepGoal::checkTab);
        if ((label == null) != (shows == null)) {
            throw new BadInputException("\"label\" and \"shows\" go together.");
        }
    }

    /** What is still missing, or empty once the goal is met. */
    public Optional<String> unmet(Workspace workspace, LessonScreen screen, String typed) {
        Analysis now = workspace.now();
        PolarCode code = now.code();
        if (answer != null && !isAnswer(typed, answer)) {
            return Optional.of(typed.isBlank() ? "Type your answer" : "Not that value");
        }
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
        boolean met = frozen.stream().noneMatch(code::isInformation)
                && information.stream().allMatch(code::isInformation)
                && (decoder == null || now.decoder().id().equals(decoder))
                && (tab == null || screen.tab().equals(tab))
                && (selected == null || workspace.selection().block().get().equals(Optional.of(selected)))
                && isShown(screen);
        return met ? Optional.empty() : Optional.of("Your turn");
    }

    /** Does it for the student, pressing the control that the step points at for as long as it takes. */
    public void show(Workspace workspace, LessonScreen screen, Runnable press) {
        Optional.ofNullable(decoder).ifPresent(id -> workspace.useDecoder(DecoderProfile.named(id)));
        Optional.ofNullable(tab).ifPresent(screen::showTab);
        Optional.ofNullable(selected).ifPresent(workspace.selection()::select);
        Optional.ofNullable(solution)
                .ifPresent(edit -> workspace.apply(Edit.between(
                        workspace.now().code(), workspace.now().baseline().apply(edit))));
        workspace.apply(new Edit(frozen, information));
        for (int i = 0; i < MAX_PRESSES && !isShown(screen); i++) {
            press.run();
        }
    }

    private boolean isShown(LessonScreen screen) {
        return label == null
                || shows == null
                || screen.textOf(label).filter(text -> text.contains(shows)).isPresent();
    }

    private static boolean isAnswer(String typed, double expected) {
        try {
            return Math.abs(Numbers.parse(typed, "The answer") - expected) < 1e-6;
        } catch (BadInputException notANumberYet) {
            return false;
        }
    }
}
