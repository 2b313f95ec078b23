package org.polarscope.app.ui;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.PanelsPainter;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.chart.Zoom;
import org.polarscope.app.workspace.Background;

/** Shows a chart. JFreeChart draws it on a background thread, and only the finished picture reaches the window. */
public final class ChartPane extends Region {
    /** The chart is as it was drawn, and {@code whole} has its ranges before any zoom. */
    private record Picture(Chart chart, Zoom whole, Box plot, Image image, double width, double height) {}

    private static final double REACH = 14;

    /** In ems. */
    private static final double LEAST_HEIGHT = 16;

    private final Context context;
    private final ImageView view = new ImageView();
    private final Background.Slot drawing;
    private final ObjectProperty<Optional<Zoom>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Supplier<Chart>> wanted = Optional.empty();
    private Optional<Picture> shown = Optional.empty();
    private boolean stale;
    private boolean pointsOnLines;

    public ChartPane(String id, String name, Context context) {
        this.context = context;
        drawing = context.background().slot();
        setId(id);
        setAccessibleText(name);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        getStyleClass().add("figure");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        view.setManaged(false);
        getChildren().add(view);
        layoutBoundsProperty().addListener((unused, was, is) -> redraw());
        sceneProperty().addListener((unused, was, is) -> redraw());
        context.appearance().onChange(this::redraw);
        zoom.addListener((unused, was, is) -> redraw());
        addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> sampleAt(event.getX(), event.getY())
                        .ifPresentOrElse(
                                sample -> context.hints().show(this, event.getX(), event.getY(), sample.note()),
                                context.hints()::hide));
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> context.hints().hide());
    }

    /** The chart is built on the drawing thread, so it must come from values that do not change. */
    public void show(Supplier<Chart> chart) {
        wanted = Optional.of(chart);
        redraw();
    }

    /** Lets the pointer find the points of lines that have no markers. */
    public ChartPane withPointsOnLines() {
        pointsOnLines = true;
        return this;
    }

    /** The part in view, if not the whole. */
    public ObjectProperty<Optional<Zoom>> zoom() {
        return zoom;
    }

    Optional<Zoom> whole() {
        return shown.map(Picture::whole);
    }

    /** How far along each axis a point of the pane lies. */
    Point2D fractions(double x, double y) {
        return shown.map(Picture::plot)
                .map(plot -> new Point2D((x - plot.x()) / plot.width(), (plot.bottom() - y) / plot.height()))
                .orElse(Point2D.ZERO);
    }

    public void clear() {
        drawing.cancel();
        wanted = Optional.empty();
        shown = Optional.empty();
        view.setImage(null);
    }

    /** The chart that is on screen. */
    public Optional<Chart> chart() {
        return shown.map(Picture::chart);
    }

    public Point2D locate(Series.Sample sample) {
        Picture picture = shown.orElseThrow();
        return new Point2D(
                picture.plot.x() + picture.plot.width() * picture.chart.xRange().fraction(sample.x()),
                picture.plot.bottom()
                        - picture.plot.height() * picture.chart.yRange().fraction(sample.y()));
    }

    /** The marker near a point. */
    public Optional<Series.Sample> sampleAt(double x, double y) {
        return chart().stream()
                .flatMap(chart -> chart.series().stream())
                .filter(series -> pointsOnLines || series.marker() != Series.Marker.NONE)
                .flatMap(series -> series.samples().stream())
                .filter(sample -> locate(sample).distance(x, y) < REACH)
                .min(Comparator.comparingDouble(sample -> locate(sample).distance(x, y)));
    }

    /** A drawing under way is finished rather than restarted, or a stream of updates would never show any. */
    private void redraw() {
        stale = true;
        if (drawing.busy().get() || wanted.isEmpty() || getScene() == null || getWidth() < 60 || getHeight() < 60) {
            return;
        }
        stale = false;
        Supplier<Chart> chart = wanted.get();
        Optional<Zoom> part = zoom.get();
        double width = getWidth();
        double height = getHeight();
        double scale =
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
        Palette palette = context.appearance().palette();
        // Presentation type would leave a short chart no room beside its legend.
        double em = Math.min(context.appearance().em(), Math.max(Appearance.FIGURE_EM, height / LEAST_HEIGHT));
        drawing.start("", progress -> draw(chart.get(), part, palette, em, width, height, scale), picture -> {
            shown = Optional.of(picture);
            view.setImage(picture.image);
            view.setFitWidth(picture.width);
            view.setFitHeight(picture.height);
            if (stale) {
                redraw();
            }
        });
    }

    private static Picture draw(
            Chart whole, Optional<Zoom> part, Palette palette, double em, double width, double height, double scale) {
        Chart chart = part.map(zoomed -> zoomed.applyTo(whole)).orElse(whole);
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        Box plot =
                new PanelsPainter(palette, AwtText.screen(em)).paint(Panels.of(chart), true, graphics, width, height);
        graphics.dispose();
        return new Picture(chart, Zoom.of(whole), plot, Pictures.toFx(image), width, height);
    }
}
