package org.polarscope.app.model.curves;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;

/** How far the code is from the normal approximation at the target FER, while the chart draws that. */
public final class LimitGap {
    private record GapQuestion(Channel channel, Rate rate, double fer) {}

    private final Workspace workspace;
    private final CurveModel model;
    private final Background.Slot solving;
    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
    private Optional<GapQuestion> asked = Optional.empty();
    private boolean answered;

    /** Where the approximation has the target FER. */
    private OptionalDouble limit = OptionalDouble.empty();

    public LimitGap(Workspace workspace, Background background, CurveModel model) {
        this.workspace = workspace;
        this.model = model;
        solving = background.slot();
        model.limits().addListener((InvalidationListener) unused -> update());
        model.updates().addListener((unused, was, is) -> update());
        workspace.analysis().addListener((unused, was, is) -> update());
    }

    /** Such as "Gap to the normal approximation: 2.18 dB, measured". Empty if it is not wanted. */
    public ReadOnlyStringProperty text() {
        return text.getReadOnlyProperty();
    }

    private void update() {
        Link link = workspace.now().link();
        if (!model.limits().contains(ChartLimit.APPROXIMATION) || !link.rate().hasPayload()) {
            text.set("");
            return;
        }
        GapQuestion question = new GapQuestion(
                link.channel(), link.rate(), workspace.now().target().fer());
        if (!asked.equals(Optional.of(question))) {
            asked = Optional.of(question);
            answered = false;
            solving.start("", unused -> ChannelLimits.of(link).get().levelAt(question.fer), level -> {
                limit = level;
                answered = true;
                update();
            });
        }
        text.set(
                answered && limit.isEmpty()
                        ? "The normal approximation never has this FER"
                        : model.mainResults()
                                .filter(unused -> answered && model.channel().equals(question.channel))
                                .flatMap(results -> gap(results, question))
                                .orElse("Gap to the normal approximation: not known yet"));
    }

    private Optional<String> gap(ErrorRates.CurveResults results, GapQuestion question) {
        Channel channel = question.channel;
        BiFunction<Double, String, String> words = (level, how) -> "Gap to the normal approximation: "
                + Numbers.fixed(channel.loss(level, limit.orElseThrow()), ChannelWords.decimals(channel) - 1)
                + ChannelWords.unit(channel) + ", " + how;
        return results.measured()
                .levelAt(question.fer)
                .map(level -> words.apply(level.value(), "measured"))
                .or(() -> results.predicted()
                        .flatMap(curve ->
                                curve.levelAt(question.fer).stream().boxed().findAny())
                        .map(level -> words.apply(level, "predicted")));
    }
}
