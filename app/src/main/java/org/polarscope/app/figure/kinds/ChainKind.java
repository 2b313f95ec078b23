package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.chain.Transmission;
import org.polarscope.app.figure.print.ChainPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;

/** The steps from a payload to the channel. */
public final class ChainKind extends FigureKind {
    /** It stays text, since only a transmission knows its stages. */
    public static final FigureOption<String> FOLLOW = FigureOption.of("follow", text -> text)
            .withFlag("[STAGE:]BIT", "a bit to follow through, by default of the payload.");

    public static final FigureKind KIND = new ChainKind();

    private ChainKind() {
        super("chain", List.of(CommonOptions.DATA, FOLLOW, CommonOptions.SEED));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        return ExportableFigure.still(id(), () -> {
            Transmission transmission = spec.find(CommonOptions.DATA)
                    .map(payload -> new Transmission(source.link(), payload))
                    .orElseGet(() -> Transmission.random(source.link(), spec.get(CommonOptions.SEED)));
            return new ChainPrint(
                    transmission, spec.find(FOLLOW).map(transmission::place).map(transmission::follow));
        });
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        ignored.when(spec.has(CommonOptions.DATA), "--data gives the payload", "--seed");
    }
}
