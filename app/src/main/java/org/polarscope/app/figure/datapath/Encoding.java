package org.polarscope.app.figure.datapath;

import java.util.stream.IntStream;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.convolution.Convolution;

/** x = u·F^⊗n, one XOR a step: stage by stage from u, and from the top within a stage. A PAC code starts with u made from v. */
public final class Encoding {
    private final PolarCode code;
    private final byte[] data;
    private final DataPlace place;
    private final Convolution convolution;

    /** By stage, from u to x. */
    private final byte[][] wires;

    /** The data are the information bits of u. */
    public Encoding(PolarCode code, byte[] data) {
        this(code, data, DataPlace.U);
    }

    /** A systematic encoder starts from the u whose codeword holds the data. */
    public Encoding(PolarCode code, byte[] data, DataPlace place) {
        this(code, Convolution.NONE, data, place);
    }

    private Encoding(PolarCode code, Convolution convolution, byte[] data, DataPlace place) {
        FactorGraph.checkLength(code);
        this.convolution = convolution;
        if (isConvolved() && place != DataPlace.U) {
            throw new BadInputException("A PAC code is not systematic: its data is in v.");
        }
        this.code = code;
        this.data = data.clone();
        this.place = place;
        wires = new byte[code.block().stage() + 1][];
        wires[0] = place == DataPlace.U
                ? convolution.apply(Encoder.spread(code, data))
                : Encoder.transform(Encoder.systematic(code, data));
        for (int stage = 1; stage < wires.length; stage++) {
            int half = 1 << (stage - 1);
            wires[stage] = wires[stage - 1].clone();
            for (int row = 0; row < code.n(); row++) {
                wires[stage][row] ^= (row & half) == 0 ? wires[stage - 1][row + half] : 0;
            }
        }
    }

    /** With 1, 0, 1, 1, 0, 1 and so on, which exercises most XORs. */
    public static Encoding of(PolarCode code) {
        return of(code, Convolution.NONE);
    }

    public static Encoding of(PolarCode code, Convolution convolution) {
        byte[] data = new byte[code.k()];
        IntStream.range(0, data.length).forEach(i -> data[i] = (byte) (i % 3 == 1 ? 0 : 1));
        return new Encoding(code, convolution, data, DataPlace.U);
    }

    public boolean isConvolved() {
        return !convolution.equals(Convolution.NONE);
    }

    public Encoding withData(byte[] other) {
        return new Encoding(code, convolution, other, place);
    }

    public PolarCode code() {
        return code;
    }

    public String data() {
        return Bits.format(data);
    }

    public DataPlace place() {
        return place;
    }

    /** The same data, put elsewhere. */
    public Encoding with(DataPlace other) {
        return new Encoding(code, convolution, data, other);
    }

    public int stepsAStage() {
        return code.n() / 2;
    }

    public int steps() {
        return stepsAStage() * (wires.length - 1);
    }

    public Encoding flipping(int bit) {
        if (!code.isInformation(bit)) {
            throw new BadInputException((isConvolved() ? "v" : "u") + bit + " is frozen, so it is always 0.");
        }
        byte[] v = convolution.undo(wires[0]);
        v[bit] ^= 1;
        return withData(Encoder.extract(code, place == DataPlace.U ? v : Encoder.transform(v)));
    }

    public FactorGraph graph(int step) {
        FactorGraph graph = FactorGraph.encoding(code, convolution, wires[0], dataNote());
        for (int done = 1; done <= step; done++) {
            graph.add(stage(done), row(done));
        }
        return graph;
    }

    public String describe(int step) {
        if (step == 0 && isConvolved()) {
            return "v = " + Bits.format(convolution.undo(wires[0]))
                    + ": the data on the information bits, and 0 on the frozen ones. Each 1 adds a copy of c = "
                    + convolution + " from its own row down, which gives u = " + Bits.format(wires[0]) + ".";
        }
        if (step == 0) {
            return "u = " + Bits.format(wires[0])
                    + (place == DataPlace.U
                            ? ": the data on the information bits,"
                            : ": information bits chosen so that the data will appear at their positions in x,")
                    + " and 0 on the frozen ones.";
        }
        int stage = stage(step);
        int row = row(step);
        int partner = row + (1 << (stage - 1));
        return "Stage " + stage + ": row " + row + " takes the XOR of " + wires[stage - 1][row] + " and "
                + wires[stage - 1][partner] + ", which is " + wires[stage][row] + ". Row " + partner
                + " passes unchanged."
                + (step == steps()
                        ? " After " + Numbers.count(steps(), "XOR") + ", x = " + Bits.format(wires[stage]) + ". "
                                + dataNote()
                        : "");
    }

    private String dataNote() {
        return isConvolved() ? DataPlace.describePac(data) : place.describe(data);
    }

    private int stage(int step) {
        return 1 + (step - 1) / stepsAStage();
    }

    private int row(int step) {
        int half = 1 << (stage(step) - 1);
        int place = (step - 1) % stepsAStage();
        return place / half * 2 * half + place % half;
    }
}
