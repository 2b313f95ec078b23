package org.polarscope.app.view.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.kinds.FrontKind;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.search.FamilyLeavesModel;
import org.polarscope.app.model.search.FrontChoice;
import org.polarscope.app.model.search.SearchModel;
import org.polarscope.app.model.search.SearchQuery;
import org.polarscope.app.model.search.SearchResult;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.simulation.Failures;

/** The front of cycles against the bound. Hovering a point previews its swaps, and a click applies them. */
public final class SearchView implements View {
    private final Context context;
    private final Workspace workspace;
    private final SearchModel model;
    private final FamilyLeavesModel family;
    private final FamilyPane familyPane;
    private final ChartPane pane;
    private final Question withinCycles;
    private final VBox content;
    private Optional<Supplier<Chart>> chart = Optional.empty();
    private int cursor = -1;

    public SearchView(Context context, SweepModel sweep) {
        this.context = context;
        workspace = context.workspace();
        model = new SearchModel(workspace, context.background(), Platform::runLater);
        family = new FamilyLeavesModel(
                workspace,
                context.background(),
                model.query,
                sweep.result()
                        .map(last ->
                                last.map(result -> result.plan().sweptCodes()).orElse(List.of())));
        familyPane = new FamilyPane(context, family);
        pane = new ChartPane(
                "front", "Bound against latency. The arrow keys walk the front, and Enter applies a code.", context);
        Label status = Controls.paragraph("search-status", "muted", "small", "padded");
        status.textProperty().bind(model.status);
        Label remark = Controls.paragraph("search-k", "change", "small", "padded");
        remark.textProperty().bind(model.remarkOnK);
        remark.visibleProperty().bind(model.remarkOnK.isNotEmpty());
        remark.managedProperty().bind(remark.visibleProperty());
        Question withinLoss = new Question(context, model, "within-loss", "", model::fastestWithin, this::apply);
        workspace
                .analysis()
                .map(Analysis::channel)
                .subscribe(channel -> withinLoss.restart(
                        channel.isInDecibels()
                                ? "Fastest within dB"
                                : "Fastest within a loss" + ChannelWords.unit(channel),
                        model.withinLoss.get()));
        withinLoss.limit.subscribe(typed -> typed.ifPresent(model.withinLoss::set));
        Label further = Controls.label("A higher max loss may find a faster one.", "change", "small");
        model.cutShort.subscribe(cut -> Controls.setShown(further, cut));
        withinCycles = new Question(
                context,
                model,
                "within-cycles",
                "Best within cycles",
                (found, cycles) -> found.front().stream()
                        .filter(point -> point.cycles() <= cycles)
                        .min(Comparator.comparingDouble(FrontPoint::logBound)),
                this::apply);
        FlowPane questions = new FlowPane(18, 3, withinLoss, further, withinCycles);
        questions.getStyleClass().add("padded");
        HBox results = new HBox(Controls.growing(pane), ranking());
        results.setMinSize(0, 0);
        VBox forCode = new VBox(remark, status, Controls.growing(results), questions);
        forCode.setMinSize(0, 0);
        family.inUse().subscribe(used -> {
            Controls.setShown(forCode, !used);
            Controls.setShown(familyPane, used);
        });
        content =
                new VBox(new QueryBar(context, model, family), Controls.growing(forCode), Controls.growing(familyPane));
        content.setMinSize(0, 0);

        List.<ObservableValue<?>>of(model.found, model.measurements, workspace.analysis())
                .forEach(source -> source.addListener((unused, was, is) -> redraw()));
        pane.setFocusTraversable(true);
        pane.setOnMouseMoved(event -> preview(pointAt(event)));
        pane.setOnMouseExited(event -> workspace.endPreview());
        pane.setOnMouseClicked(event -> {
            pane.requestFocus();
            pointAt(event).ifPresent(this::apply);
        });
        pane.setOnKeyPressed(this::key);
        pane.focusedProperty().addListener((unused, was, is) -> context.hints().hide());
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public void setActive(boolean active) {
        model.setActive(active);
        redraw();
    }

    @Override
    public void focus() {
        if (family.inUse().getValue()) {
            familyPane.focusChoices();
        } else {
            pane.requestFocus();
        }
    }

    @Override
    public List<ExportableFigure> figures() {
        if (family.inUse().getValue()) {
            return family
                    .chart()
                    .map(shown -> ExportableFigure.still("Sweep with new leaves", () -> new Figure.Plot(shown)))
                    .stream()
                    .toList();
        }
        SearchQuery query = model.query.get();
        // A document keeps neither locks nor the other searches' candidates.
        boolean repeatable = query.method() == SearchQuery.Algorithm.EXACT
                && workspace.selection().locked().get().isEmpty()
                && model.found
                        .get()
                        .filter(found -> found.space().start().code().k()
                                == workspace.now().code().k())
                        .isPresent();
        return chart
                .map(shown -> ExportableFigure.still(
                        query.method() == SearchQuery.Algorithm.LEAVES ? "Fronts with new leaves" : "Search front",
                        () -> new Figure.Plot(shown.get())))
                .map(offer -> repeatable
                        ? offer.withSpec(CommonOptions.at(FrontKind.KIND.spec(), query.channel(), query.level())
                                .with(FrontKind.MAX_LOSS, query.maxLoss()))
                        : offer)
                .stream()
                .toList();
    }

    private List<FrontPoint> front() {
        return model.found.get().map(SearchResult::front).orElse(List.of());
    }

    private void redraw() {
        Analysis now = workspace.now();
        withinCycles.rename("Best within " + now.decoder().timeUnit() + "s");
        Function<PolarCode, Failures> measured = model.measured();
        chart = model.found
                .get()
                .filter(found -> found.space().start().code().n() == now.code().n())
                .map(found -> () -> found.leaves().isPresent()
                        ? LeafFronts.chart(found.space(), found.leaves().get(), found.chosen(), now.tree())
                        : Fronts.chart(found.space(), found.front(), now.baselineTree(), now.tree(), measured));
        chart.ifPresentOrElse(pane::show, pane::clear);
        if (!front().isEmpty()) {
            withinCycles.suggest(front().get(front().size() / 2).cycles());
        }
    }

    /** Absent unless leaves have been ranked. */
    private VBox ranking() {
        ChoiceList list = new ChoiceList(workspace, model);
        Button apply = Controls.button("apply-leaves", "Apply leaves and code", list::applySelected);
        Controls.named(apply, "Add the selected leaves and take their fastest code, as one step");
        apply.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        apply.setOnMouseEntered(event -> list.previewSelected());
        apply.setOnMouseExited(event -> workspace.endPreview());
        VBox ranking = new VBox(Controls.growing(list), Controls.bar(apply));
        ranking.visibleProperty().bind(Bindings.isNotEmpty(list.getItems()));
        ranking.managedProperty().bind(ranking.visibleProperty());
        return ranking;
    }

    private Optional<FrontChoice> pointAt(MouseEvent event) {
        return pane.sampleAt(event.getX(), event.getY())
                .flatMap(sample -> model.found.get().flatMap(found -> pick(found, sample)));
    }

    private Optional<FrontChoice> pick(SearchResult found, Series.Sample sample) {
        if (sample.note().startsWith("Baseline") || sample.note().startsWith("Current")) {
            return Optional.empty();
        }
        SearchResult owner = IntStream.range(
                        SearchResult.NO_LEAVES, found.choices().size())
                .mapToObj(found::choosing)
                .filter(one -> samples(one).anyMatch(sample::equals))
                .findFirst()
                .orElse(found);
        return owner.front().stream()
                .filter(point -> point.cycles() == (int) sample.x())
                .findFirst()
                .map(point -> new FrontChoice(owner, point));
    }

    /** The front in hand, as it is on screen. */
    private Stream<Series.Sample> samples(SearchResult found) {
        return pane.chart().stream()
                .flatMap(shown -> shown.series().stream())
                .filter(series -> series.name().equals(found.seriesName()))
                .flatMap(series -> series.samples().stream());
    }

    private void preview(Optional<FrontChoice> pick) {
        pane.setCursor(pick.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        pick.ifPresentOrElse(one -> one.preview(workspace), workspace::endPreview);
    }

    private void apply(FrontChoice pick) {
        context.hints().hide();
        model.choose(pick.found().chosen());
        pick.apply(workspace);
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> step(-1);
            case RIGHT -> step(1);
            case ENTER -> {
                if (cursor >= 0 && !front().isEmpty()) {
                    apply(moveCursor(0));
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Previews the next code along the front. */
    @Override
    public void step(int direction) {
        if (front().isEmpty() || family.inUse().getValue()) {
            return;
        }
        FrontChoice pick = moveCursor(direction);
        preview(Optional.of(pick));
        samples(pick.found())
                .filter(sample -> (int) sample.x() == pick.point().cycles())
                .findFirst()
                .ifPresent(sample -> context.hints()
                        .show(
                                pane,
                                pane.locate(sample).getX(),
                                pane.locate(sample).getY(),
                                sample.note()));
    }

    private FrontChoice moveCursor(int direction) {
        cursor = Math.max(0, Math.min(front().size() - 1, cursor + direction));
        return new FrontChoice(model.found.get().orElseThrow(), front().get(cursor));
    }
}
