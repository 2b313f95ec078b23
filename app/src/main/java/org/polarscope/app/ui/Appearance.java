package org.polarscope.app.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.polarscope.app.assets.Assets;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;

/** The theme, the palette and the size of type. */
public final class Appearance {
    static final double FIGURE_EM = 11;
    private static final double PRESENTED_EM = 18;
    private static final double PRESENTED_FONT = 20;

    /** The least screen that those sizes fit. On a larger one they grow in proportion. */
    private static final Dimension2D PROJECTOR = new Dimension2D(1024, 720);

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Palette.Scheme> scheme = new SimpleObjectProperty<>(Palette.Scheme.COLOUR);
    private final BooleanProperty presentation = new SimpleBooleanProperty();
    private final DoubleProperty enlargement = new SimpleDoubleProperty(1);

    public BooleanProperty dark() {
        return dark;
    }

    public ObjectProperty<Palette.Scheme> scheme() {
        return scheme;
    }

    public BooleanProperty presentation() {
        return presentation;
    }

    public Palette palette() {
        return new Palette(scheme.get(), dark.get());
    }

    /** The size of ordinary text in figures, which their lines follow. */
    public double em() {
        return presentation.get() ? PRESENTED_EM * enlargement.get() : FIGURE_EM;
    }

    /** The present values with no listener, so that a figure in a dialog can be collected once the dialog closes. */
    public Appearance snapshot() {
        Appearance copy = new Appearance();
        copy.dark.set(dark.get());
        copy.scheme.set(scheme.get());
        return copy;
    }

    public void onChange(Runnable action) {
        dark.addListener((unused, was, is) -> action.run());
        scheme.addListener((unused, was, is) -> action.run());
        presentation.addListener((unused, was, is) -> action.run());
        enlargement.addListener((unused, was, is) -> action.run());
    }

    /** Styles the main scene, now and after every change. */
    public void applyTo(Scene scene) {

        scene.getStylesheets().add(Assets.url("polarscope.css").toExternalForm());
        scene.getRoot().setId("main");
        Runnable restyle = () -> {
            useTheme(dark.get());
            // Clearing to a colour costs far less than filling the root, where there is no graphics card.
            scene.setFill(Pictures.colour(palette().rgb(Ink.PAPER)));
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presentation"), presentation.get());
            scene.getRoot()
                    .setStyle(
                            presentation.get()
                                    ? "-fx-font-size: " + (int) (PRESENTED_FONT * enlargement.get()) + "px;"
                                    : "");
        };
        enlargement.bind(Bindings.createDoubleBinding(
                () -> presentation.get() ? enlargement(scene) : 1,
                presentation,
                scene.widthProperty(),
                scene.heightProperty()));
        restyle.run();
        onChange(restyle);
    }

    /** Call it before making any control, or JavaFX first loads a theme of its own. */
    public static void prepare(boolean darkTheme) {
        Font.loadFont(Assets.inter(false).toExternalForm(), FIGURE_EM);
        Font.loadFont(Assets.inter(true).toExternalForm(), FIGURE_EM);
        useTheme(darkTheme);
    }

    private static void useTheme(boolean darkTheme) {
        String sheet = (darkTheme ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** In tenths, so that resizing seldom restyles the window. */
    private static double enlargement(Scene scene) {
        double fit = Math.min(scene.getWidth() / PROJECTOR.getWidth(), scene.getHeight() / PROJECTOR.getHeight());
        return Math.max(1, Math.floor(10 * fit) / 10);
    }
}
