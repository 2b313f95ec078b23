package org.polarscope.app.model.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.kinds.PairKind;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.figure.variants.BaselineLosses;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.figure.variants.VariantsChart;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** The rows of the variants' table, the front behind them, and the two that are shown as trees. It works only while in sight. */
public final class VariantsModel {
    /** The variant in the upper tree. Empty for the baseline. */
    public final ObjectProperty<Optional<String>> upper = new SimpleObjectProperty<>(Optional.empty());

    /** The variant in the lower tree. Empty for the present code. */
    public final ObjectProperty<Optional<String>> lower = new SimpleObjectProperty<>(Optional.empty());

    private record FrontQuestion(Link baseline, double fer, boolean predicted) {}

    private final Workspace workspace;
    private final Background.Slot searching;
    private final ReadOnlyObjectWrapper<List<VariantRow>> rows = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<FrontPoint>> front = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<FrontQuestion> asked = Optional.empty();
    private boolean active;

    public VariantsModel(Workspace workspace, Background background) {
        this.workspace = workspace;
        searching = background.slot();
        workspace.analysis().addListener((unused, was, is) -> update());
        workspace.countUpdates().addListener((unused, was, is) -> {
            if (rows.get().stream().anyMatch(row -> !Predictor.of(row.link()).isAvailable())) {
                update();
            }
        });
        List.of(upper, lower).forEach(workspace.restorableState()::includeValue);
    }

    public void setActive(boolean inSight) {
        active = inSight;
        update();
    }

    public ReadOnlyObjectProperty<List<VariantRow>> rows() {
        return rows.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<List<FrontPoint>> front() {
        return front.getReadOnlyProperty();
    }

    /** The chart as things stand, to be built on any thread. */
    public Supplier<Chart> chart() {
        List<VariantRow> shown = currentRows();
        List<FrontPoint> best = front.get();
        BaselineLosses losses = workspace.losses();
        return () -> VariantsChart.of(shown, best, losses);
    }

    /** A variant that has been renamed or deleted is no longer named. */
    public FigureSpec pairSpec() {
        FigureSpec spec = PairKind.KIND.spec();
        FigureSpec against = upper.get()
                .filter(this::exists)
                .map(name -> spec.with(PairKind.AGAINST, name))
                .orElse(spec);
        return lower.get()
                .filter(this::exists)
                .map(name -> against.with(CommonOptions.VARIANT, name))
                .orElse(against);
    }

    public PairPrint pair() {
        CodeDocument document = workspace.now().document();
        return PairKind.print(
                pairSpec(),
                lower.get().filter(this::exists).map(document::withVariant).orElse(document));
    }

    /** What the table's numbers need said about them, or nothing. */
    public String remark() {
        List<String> remarks = new ArrayList<>();
        List<DecoderProfile> decoders =
                rows.get().stream().map(row -> row.link().decoder()).distinct().toList();
        if (decoders.size() > 1) {
            remarks.add("Each loss is against the baseline on the same decoder.");
            decoders.stream()
                    .filter(DecoderProfile::isTextbook)
                    .map(Decoders::counting)
                    .distinct()
                    .forEach(remarks::add);
        }
        if (rows.get().stream()
                .anyMatch(
                        row -> row.loss().isEmpty() && !Predictor.of(row.link()).isAvailable())) {
            remarks.add("A loss that is not predicted is measured while its variant is open.");
        }
        return String.join(" ", remarks);
    }

    private boolean exists(String name) {
        return workspace.now().document().variants().stream().map(Variant::name).anyMatch(name::equals);
    }

    private List<VariantRow> currentRows() {
        BaselineLosses losses = workspace.losses();
        Arithmetic arithmetic = workspace.now().target().arithmetic();
        return VariantRow.all(workspace.now().document(), link -> losses.of(link.withArithmetic(arithmetic)));
    }

    private void update() {
        if (!active) {
            return;
        }
        BaselineLosses losses = workspace.losses();
        Link baseline = workspace.now().baselineLink();
        FrontQuestion question = new FrontQuestion(
                baseline,
                losses.fer(),
                losses.predicted()
                        .filter(curve -> curve.levelAt(losses.fer()).isPresent())
                        .isPresent());
        if (!asked.equals(Optional.of(question))) {
            asked = Optional.of(question);
            front.set(List.of());
            // A search that is too large leaves the chart without its front.
            searching.start("Searching", unused -> VariantsChart.front(baseline, losses), front::set, failure -> {
                if (!(failure instanceof BadInputException)) {
                    throw new IllegalStateException(failure);
                }
            });
        }
        rows.set(currentRows());
    }
}
