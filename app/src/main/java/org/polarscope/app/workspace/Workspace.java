package org.polarscope.app.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polarscope.app.curves.FirstErrors;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.variants.BaselineLosses;
import org.polarscope.app.saved.SavedChart;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.tree.DecoderProfile;

/** The current code, its baseline and decoder, the selection and the undo history. */
public final class Workspace {
    private final ReadOnlyObjectWrapper<Analysis> analysis = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper countUpdates = new ReadOnlyIntegerWrapper();
    private final StringProperty notice = new SimpleStringProperty("");
    private final History history = new History();
    private final Selection selection = new Selection();
    private final Background.Slot talVardy;
    private final ReadOnlyObjectWrapper<Optional<CodeDocument>> unsavedWork =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper suspended = new ReadOnlyBooleanWrapper();
    private Runnable restoration = () -> {};
    private final RestorableState restorableState = new RestorableState();
    private final AddedCurves addedCurves = new AddedCurves();
    private SavedState saved = new SavedState(Optional.empty(), SavedChart.EMPTY, Optional.empty());
    private final Simulator simulator;
    private final Predictions predictions;
    private final MeasuredEdits measuredEdits;
    private final DistanceCounter distances;
    private final ObjectProperty<BiFunction<PolarCode, Double, Optional<FirstErrors>>> measuredFirstErrors =
            new SimpleObjectProperty<>((code, fer) -> Optional.empty());
    private boolean talVardyCancelled;
    private DocumentCounts counts;
    private Target target = Target.DEFAULT;

    /** The first document keeps its estimated probabilities until {@link #refineProbabilities} is called. */
    public Workspace(Background background, Simulator simulator, Opened first) {
        this.simulator = simulator;
        talVardy = background.slot();
        talVardy.setOnCancel(() -> talVardyCancelled = true);
        predictions = new Predictions(background, () -> target.fer());
        distances = new DistanceCounter(background);
        measuredEdits = new MeasuredEdits(background, simulator);
        measuredEdits.updates().addListener((unused, was, is) -> countUpdates.set(countUpdates.get() + 1));
        predictions.updates().addListener((unused, was, is) -> reanalyse());
        counts = new DocumentCounts(simulator, first.document(), addedCurves.pinned());
        show(first, Optional.empty());
        selection.addTo(restorableState);
        addedCurves.addTo(restorableState);
        List.of(addedCurves.pinned(), addedCurves.overlays(), addedCurves.limits())
                .forEach(list -> list.addListener((InvalidationListener) unused -> updateModified()));
    }

    public ReadOnlyObjectProperty<Analysis> analysis() {
        return analysis.getReadOnlyProperty();
    }

    public Analysis now() {
        return analysis.get();
    }

    public History history() {
        return history;
    }

    public Selection selection() {
        return selection;
    }

    /** A sentence about what just happened. */
    public StringProperty notice() {
        return notice;
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    /** Whether something else has touched the file since it was opened or saved. */
    public FileStamp.Change changeOnDisk() {
        return saved.file().map(FileStamp::change).orElse(FileStamp.Change.NONE);
    }

    public RestorableState restorableState() {
        return restorableState;
    }

    public ReadOnlyBooleanProperty modified() {
        return modified.getReadOnlyProperty();
    }

    /** Counts the documents opened, for views that start afresh with each. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
    }

    /** It has everything that has been counted, for any document. */
    public Simulator simulator() {
        return simulator;
    }

    /** The open document's part of that. It is no part of its history. */
    public DocumentCounts counts() {
        return counts;
    }

    public AddedCurves addedCurves() {
        return addedCurves;
    }

    /** The document as it is to be written, with its counts and its chart. */
    public CodeDocument withCounts() {
        return chart().addTo(now().document().withAllCounts(counts.worthKeeping(now().document())));
    }

    private SavedChart chart() {
        return addedCurves.toSave(target.fer());
    }

    /** While they grow, the copy for recovery follows only in steps of 2%. */
    public void countsChanged(boolean settled) {
        countUpdates.set(countUpdates.get() + 1);
        ToLongFunction<CodeDocument> frames = document -> document.allCounts().values().stream()
                .mapToLong(count -> count.tally().frames())
                .sum();
        if (settled
                || unsavedWork
                        .get()
                        .filter(kept -> 1.02 * frames.applyAsLong(kept) >= frames.applyAsLong(withCounts()))
                        .isEmpty()) {
            updateModified();
        }
    }

    /** Rises whenever more frames have been counted. */
    public ReadOnlyIntegerProperty countUpdates() {
        return countUpdates.getReadOnlyProperty();
    }

    public MeasuredEdits measuredEdits() {
        return measuredEdits;
    }

    public DistanceCounter distances() {
        return distances;
    }

    public Predictions predictions() {
        return predictions;
    }

    public void aimAt(Target next) {
        if (!next.equals(target)) {
            target = next;
            resumeCancelledWork();
            reanalyse();
        }
    }

    /** Set by whoever measures curves: a code's first errors near a FER, if enough have been seen. */
    public ObjectProperty<BiFunction<PolarCode, Double, Optional<FirstErrors>>> measuredFirstErrors() {
        return measuredFirstErrors;
    }

    /** A document that names no decoder keeps the one in use. */
    public void open(Opened opened, Optional<FileStamp> from) {
        show(opened, from);
        refineProbabilities();
    }

    private void show(Opened opened, Optional<FileStamp> from) {
        CodeDocument given = opened.document();
        CodeDocument document = given.withAllCounts(Map.of())
                .withChart(Optional.empty())
                .withDecoder(given.decoder()
                        .orElse(
                                now() == null
                                                || !given.allCounts().isEmpty()
                                                || !now().decoder()
                                                        .takesLength(
                                                                given.code().n())
                                        ? DecoderProfile.LOW_RATE
                                        : now().decoder()));
        predictions.concentrateOn(document.code().n());
        predictions.resume();
        SavedChart chart = SavedChart.of(given);
        target = new Target(chart.targetFer().orElse(target.fer()), target.arithmetic());
        addedCurves.open(chart);
        counts = new DocumentCounts(simulator, given, addedCurves.pinned());
        Analysis fresh = analyse(document, opened.probabilities());
        selection.reset();
        saved = new SavedState(Optional.of(document), chart(), from);
        file.set(from.map(FileStamp::path));
        history.start("Open " + Phrases.title(document), document, fresh.tree().cycles());
        publish(fresh);

        openings.set(openings.get() + 1);
        if (document.code().n() > 64) {
            fresh.advisor().singles().stream().findFirst().ifPresent(best -> {
                selection.select(
                        Selection.around(best.edit().bits()[0], document.code().n()));
                selection.cursor().set(best.edit().bits()[0]);
            });
        }
        notice.set(opened.notice());
    }

    /** What a crash would lose, including work that a lesson has set aside. */
    public ReadOnlyObjectProperty<Optional<CodeDocument>> unsavedWork() {
        return unsavedWork.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty suspended() {
        return suspended.getReadOnlyProperty();
    }

    /** Sets the open work aside, history and all, until {@link #resume}. */
    public void suspend() {
        Runnable giveBack = snapshot(() -> suspended.set(false));
        restoration = () -> {
            giveBack.run();
            notice.set("Your own work is back.");
        };
        suspended.set(true);
    }

    /** Records the open work, its history and the views' state, and returns what restores them, as often as it is run. */
    public Runnable snapshot() {
        return snapshot(() -> {});
    }

    private Runnable snapshot(Runnable onceReopened) {
        Opened opened = new Opened(now().document(), now().probabilities(), "");
        SavedState onDisk = saved;
        Target aim = target;
        Runnable giveBack = restorableState.save();
        Runnable restoreHistory = history.snapshot();
        int position = history.position().get();
        DocumentCounts own = counts;
        return () -> {
            target = aim;
            open(opened, onDisk.file());
            counts = own;
            saved = onDisk;
            restoreHistory.run();
            onceReopened.run();
            revisit(position);
            giveBack.run();
        };
    }

    /** Does nothing unless work has been set aside. */
    public void resume() {
        if (suspended.get()) {
            restoration.run();
        }
    }

    /** With the document from {@link #withCounts}. */
    public void markSaved(Path to, CodeDocument written) {
        saved = new SavedState(
                Optional.of(written.withAllCounts(Map.of()).withChart(Optional.empty())),
                chart(),
                Optional.of(FileStamp.of(to)));
        counts.markSaved(written.allCounts());
        file.set(Optional.of(to));
        updateModified();
    }

    /** For work that exists nowhere but in the window. */
    public void markUnsaved() {
        saved = new SavedState(Optional.empty(), saved.chart(), saved.file());
        updateModified();
    }

    public void toggle(int... bits) {
        apply(Edit.toggling(now().code(), bits));
    }

    public void apply(Edit edit) {
        Suggestion priced = now().advisor().price(edit);
        Optional<String> refusal = now().link().framing().refusal(now().code().apply(edit));
        if (refusal.isPresent()) {
            notice.set(refusal.get());
        } else if (!priced.edit().isEmpty()) {
            String label = Phrases.capitalised(Phrases.edit(priced.edit()));
            String summary = EditWords.summary(now().tree(), priced, "That matches", " ");
            String price = now().price(priced);
            change(label, now().document().withCode(now().code().apply(edit)));
            notice.set(label + ": " + price + "." + (summary.isEmpty() ? "" : " " + summary));
        }
    }

    public void reset() {
        change("Reset to the baseline", now().document().withCode(now().baseline()));
    }

    public void pinBaseline() {
        change("Pin as baseline", now().document().withBaseline(now().code()));
    }

    public void useDecoder(DecoderProfile decoder) {
        change(
                "Use " + decoder.label() + ", P = " + decoder.parallelism() + ", " + Numbers.plain(decoder.clockMHz())
                        + " MHz",
                now().document().withDecoder(decoder));
        if (decoder.isTextbook()) {
            notice.set(Decoders.counting(decoder));
        }
    }

    /** Tries the code, as it was designed, on a channel. */
    public void useChannel(Channel channel) {
        change("Try on " + channel, now().document().withChannel(channel));
    }

    /** Makes one undoable step. The code's length and design must stay as they are. */
    public void change(String label, CodeDocument document) {
        if (!document.equals(now().document())) {
            resumeCancelledWork();
            Analysis next = analyse(document, probabilitiesFor(document));
            counts.tidy(document);
            history.add(label, document, next.tree().cycles());
            advanceTo(next);
            notice.set(label + ".");
        }
    }

    /** Changes the document in every state of its history, so that it is no step to undo. */
    void amend(UnaryOperator<CodeDocument> change) {
        // The present state goes first, so that a refusal leaves the history as it was.
        CodeDocument document = change.apply(now().document());
        history.amend(change);
        publish(analyse(document, now().probabilities()));
    }

    /** The losses against the present baseline at the target, as far as they are known without waiting. */
    public BaselineLosses losses() {
        Link baseline = now().baselineLink().withArithmetic(target.arithmetic());
        return new BaselineLosses(
                baseline.code(),
                target.fer(),
                predictions.curve(baseline.withDecoder(DecoderProfile.SC)),
                link -> Optional.of(link.code())
                        .filter(code -> measuredEdits.fer() == target.fer()
                                && link.withCode(baseline.code()).sharesCountsWith(baseline))
                        .flatMap(measuredEdits::lossOf),
                counts.points(),
                simulator::counts);
    }

    public void undo() {
        if (history.canUndo().get()) {
            String label = history.present().label();
            revisit(history.present().parent());
            notice.set("Undone: " + label + ".");
        }
    }

    public void redo() {
        if (history.canRedo().get()) {
            revisit(history.redoTarget());
        }
    }

    /** Redoes if the direction is positive, and otherwise undoes. */
    public void stepHistory(int direction) {
        if (direction > 0) {
            redo();
        } else {
            undo();
        }
    }

    public void revisit(int index) {
        history.moveTo(index);
        History.Revision revision = history.present();
        resumeCancelledWork();
        advanceTo(analyse(revision.document(), probabilitiesFor(revision.document())));
        notice.set(revision.label() + ".");
    }

    public void preview(Edit edit) {
        boolean allowed =
                now().link().framing().refusal(now().code().apply(edit)).isEmpty();
        selection.preview().set(allowed ? Optional.of(now().advisor().price(edit)) : Optional.empty());
    }

    public void endPreview() {
        selection.preview().set(Optional.empty());
    }

    /** Replaces estimated probabilities by Tal-Vardy's when those are ready. */
    public void refineProbabilities() {
        ErrorProbabilities present = now().probabilities();
        talVardy.cancel();
        talVardyCancelled = false;
        if (now().hasBestProbabilities()) {
            return;
        }
        talVardy.start(
                "Computing Tal-Vardy reliabilities",
                progress -> {
                    ErrorProbabilities exact = ErrorProbabilities.of(present.channel(), present.n(), present.noise());
                    exact.order();
                    return exact;
                },
                exact -> publish(analyse(now().document(), exact)));
    }

    private ErrorProbabilities probabilitiesFor(CodeDocument document) {
        return document.link().channel().equals(now().channel())
                ? now().probabilities()
                : Opened.probabilitiesAtHand(document);
    }

    private void advanceTo(Analysis next) {
        boolean otherChannel = !next.channel().equals(now().channel());
        publish(next);
        if (otherChannel) {
            refineProbabilities();
        }
    }

    private void resumeCancelledWork() {
        predictions.resume();
        if (talVardyCancelled) {
            refineProbabilities();
        }
    }

    private Analysis analyse(CodeDocument document, ErrorProbabilities probabilities) {
        Optional<PredictedLoss> predictedLoss = predictions
                .curve(document.baselineLink().withArithmetic(target.arithmetic()))
                .flatMap(baseline -> predictions
                        .curve(document.link().withArithmetic(target.arithmetic()))
                        .map(code -> new PredictedLoss(target.fer(), code, baseline)));
        return new Analysis(
                document,
                probabilities,
                target,
                predictedLoss,
                predictions.isStopped(document.link().withArithmetic(target.arithmetic())),
                distances,
                analysis.get());
    }

    private void reanalyse() {
        publish(analyse(now().document(), now().probabilities()));
    }

    private void publish(Analysis next) {
        endPreview();
        if (now() != null && !next.document().equals(now().document())) {
            distances.dropAll();
        }
        analysis.set(next);
        updateModified();
    }

    private void updateModified() {
        modified.set(saved.lacks(now(), chart(), counts));
        if (!suspended.get()) {
            unsavedWork.set(modified.get() ? Optional.of(withCounts()) : Optional.empty());
        }
    }
}
