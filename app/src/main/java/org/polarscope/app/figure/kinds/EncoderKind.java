package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.figure.datapath.Encoding;
import org.polarscope.app.figure.print.GraphPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** The encoder's graph after a number of XORs. */
public final class EncoderKind extends FigureKind {
    public static final FigureOption<Boolean> SYSTEMATIC = FigureOption.of("systematic", "true"::equals)
            .withDefault(false)
            .withFlag("", "put the data in the codeword instead of in u.");

    public static final FigureKind KIND = new EncoderKind();

    private EncoderKind() {
        super("encoder", List.of(CommonOptions.DATA, CommonOptions.CYCLE, SYSTEMATIC));
    }

    public static ExportableFigure figure(Encoding encoding, int step) {
        return new ExportableFigure("Encoder", at -> new GraphPrint(encoding.graph(at)), step, encoding.steps());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        Link link = source.link();
        Encoding usual = Encoding.of(link.code(), link.framing().convolution());
        Encoding encoding = spec.find(CommonOptions.DATA)
                .map(data -> usual.withData(informationBits(link, data)))
                .orElse(usual);
        return figure(encoding.with(spec.get(SYSTEMATIC) ? DataPlace.CODEWORD : DataPlace.U), encoding.steps());
    }

    /** The k information bits, from those bits themselves or from a payload, which gains its CRC and checks. */
    private static byte[] informationBits(Link link, byte[] data) {
        PolarCode code = link.code();
        int payload = link.rate().payloadBits();
        if (data.length == code.k() || payload == code.k()) {
            return data;
        }
        if (data.length != payload) {
            throw new BadInputException("--data must be the " + payload + " payload bits, or all " + code.k()
                    + " information bits of u, but has " + data.length + ".");
        }
        return Encoder.extract(
                code,
                link.framing()
                        .convolution()
                        .undo(Encoder.transform(
                                link.withFraming(link.framing().inU()).codeword(data))));
    }
}
