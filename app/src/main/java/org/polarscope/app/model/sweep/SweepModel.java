package org.polarscope.app.model.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.sweep.SweepDecoders;
import org.polarscope.app.sweep.SweepPlan;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRow;
import org.polarscope.app.sweep.SweepRun;
import org.polarscope.app.sweep.SweepSettings;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/** The present sweep. While it is in sight it follows its settings and the open document. */
public final class SweepModel {
    /** Where the codes come from. Each keeps settings of its own. */
    public enum CodeSource {
        DOCUMENTS("My codes"),
        FAMILY("N and k"),
        NR("5G blocks");

        private final String label;

        CodeSource(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final Workspace workspace;
    private final Background.Slot running;
    private final ObjectProperty<CodeSource> source = new SimpleObjectProperty<>(CodeSource.DOCUMENTS);
    private final Map<CodeSource, SweepSettings> settingsBySource = new EnumMap<>(CodeSource.class);
    private final ReadOnlyObjectWrapper<SweepSettings> settings = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<SweepResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private List<CodeDocument> added = List.of();

    /** All that the last run depended on. Opening one of a family's codes changes none of it, so the rows stay. */
    private List<Object> inputs = List.of();

    private boolean active;

    public SweepModel(Workspace workspace, Background background) {
        this.workspace = workspace;
        running = background.slot();
        String every = DecoderProfile.all().stream().map(DecoderProfile::id).collect(Collectors.joining(","));
        settingsBySource.put(
                CodeSource.DOCUMENTS,
                SweepSettings.of(Map.of("decoder", every + "," + SweepDecoders.OWN, "with-baseline", "true")));
        settingsBySource.put(
                CodeSource.FAMILY,
                SweepSettings.of(
                        Map.of("decoder", "fast-ssc,low-rate", "n", "1024", "k", "32:32:992", "method", "5g")));
        settingsBySource.put(
                CodeSource.NR,
                SweepSettings.of(Map.of(
                        "decoder", "fast-ssc,low-rate", "nr", "uci", "payload", "12:8:140", "transmitted", "216,432")));
        source.subscribe(chosen -> {
            settings.set(settingsBySource.get(chosen));
            update();
        });
        workspace.analysis().addListener((unused, was, is) -> update());
    }

    public ObjectProperty<CodeSource> source() {
        return source;
    }

    public ReadOnlyObjectProperty<SweepSettings> settings() {
        return settings.getReadOnlyProperty();
    }

    /** Empty while the sweep runs, and if it is refused. */
    public ReadOnlyObjectProperty<Optional<SweepResult>> result() {
        return result.getReadOnlyProperty();
    }

    /** Why the settings do not suit the document that is open now, or empty. */
    public ReadOnlyStringProperty refusal() {
        return refusal.getReadOnlyProperty();
    }

    /** It has the progress, and cancelling it keeps the rows so far. */
    public Background.Slot running() {
        return running;
    }

    /** The present sweep, whether or not it has run. Throws a {@link BadInputException} if there is a {@link #refusal}. */
    public SweepPlan plan() {
        return plan(settings.get(), added);
    }

    /** The documents that are swept beside the open one. */
    public List<CodeDocument> added() {
        return source.get() == CodeSource.DOCUMENTS ? added : List.of();
    }

    /** Like {@link #change}, it refuses what makes no sweep, and then leaves everything as it was. */
    public void setAdded(List<CodeDocument> documents) {
        plan(settings.get(), documents);
        added = List.copyOf(documents);
        update();
    }

    public void change(SweepSettings next) {
        plan(next, added);
        settingsBySource.put(source.get(), next);
        settings.set(next);
        update();
    }

    public void setActive(boolean inSight) {
        active = inSight;
        update();
    }

    /** For a sweep that was stopped. */
    public void runAgain() {
        inputs = List.of();
        update();
    }

    /** Makes a row's code and decoder the present ones, in a step that can be undone, if the open document has that code. */
    public boolean adopt(SweepRow row) {
        CodeDocument open = workspace.now().document();
        if (row.code().place().isPresent()) {
            return false;
        }
        Link link = row.code().link().get();
        boolean own = SweepCode.allOf(List.of(open), true).stream()
                .anyMatch(code -> code.name().equals(row.code().name())
                        && code.link().get().equals(link));
        if (own) {
            workspace.change(
                    "Use " + row.code().name() + " on " + row.decoderName(),
                    open.withCode(link.code()).withDecoder(row.decoder()));
        }
        return own;
    }

    private List<SweepCode> ownCodes(List<CodeDocument> others) {
        return source.get() == CodeSource.DOCUMENTS
                ? SweepCode.allOf(
                        Stream.concat(Stream.of(workspace.now().document()), others.stream())
                                .toList(),
                        true)
                : List.of();
    }

    private SweepPlan plan(SweepSettings wanted, List<CodeDocument> others) {
        return new SweepPlan(
                wanted, ownCodes(others), Optional.of(workspace.now().link()), SweepDecoders::builtIn);
    }

    private void update() {
        if (!active) {
            return;
        }
        try {
            SweepPlan plan = plan();
            refusal.set("");
            List<NamedLink> codes = ownCodes(added).stream()
                    .map(code -> new NamedLink(code.name(), code.link().get()))
                    .toList();
            List<Object> next = List.of(plan.settings(), plan.channel(), plan.decoders(), codes);
            if (!next.equals(inputs)) {
                inputs = next;
                start(new SweepRun(plan));
            }
        } catch (BadInputException e) {
            running.abandon();
            inputs = List.of();
            refusal.set(e.getMessage());
            result.set(Optional.empty());
        }
    }

    private void start(SweepRun run) {
        result.set(Optional.empty());
        running.setOnCancel(() -> result.set(Optional.of(run.soFar())));
        running.start(
                "Sweeping",
                progress -> run.run(fraction -> {
                    progress.accept(fraction);
                    return true;
                }),
                found -> result.set(Optional.of(found)));
    }
}
