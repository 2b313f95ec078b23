package org.polarscope.app.figure.print;

import java.util.Optional;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.chain.ChainFigure;
import org.polarscope.app.figure.chain.Transmission;
import org.polarscope.core.framing.Stage;
import org.polarscope.core.io.Csv;

/** The steps from a payload to the channel, perhaps with one bit followed through. */
public record ChainPrint(Transmission transmission, Optional<Transmission.Trail> trail) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        Paragraphs.drawAbove(
                surface,
                page,
                4 * surface.em() * transmission.stages().size(),
                ("Filled cells are ones. " + trail.map(transmission::describe).orElse("")).strip(),
                box -> {
                    ChainFigure figure = new ChainFigure(transmission, surface, box);
                    figure.draw(surface);
                    trail.ifPresent(followed -> figure.draw(surface, followed));
                });
    }

    /** A source is a bit of the stage before. */
    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("stage", "index", "bit", "source"));
        for (Stage stage : transmission.stages()) {
            for (int i = 0; i < stage.bits().length; i++) {
                csv.append(Csv.row(stage.key(), i, stage.bits()[i], stage.sources()[i] < 0 ? "" : stage.sources()[i]));
            }
        }
        return csv.toString();
    }
}
