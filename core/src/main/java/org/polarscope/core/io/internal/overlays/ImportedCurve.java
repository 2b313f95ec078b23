package org.polarscope.core.io.internal.overlays;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;

/** One run of one decoder in another tool's file. On a discrete channel its points have a noise, and no dB. */
public record ImportedCurve(String name, List<CurvePoint> points, Optional<CodeRate> rate, Channel channel) {
    private static final int BPSK = 1;
    private static final int QPSK = 2;

    /** Allows for a stated k that includes a CRC, and is far less than the 3 dB between BPSK and QPSK. */
    private static final double STATED_TOLERANCE_DB = 1;

    /** Only rounding, because the open code may well not be the file's. */
    private static final double ASSUMED_TOLERANCE_DB = 0.02;

    public ImportedCurve {
        points = List.copyOf(points);
    }

    /** A curve on AWGN. */
    public ImportedCurve(String name, List<CurvePoint> points, Optional<CodeRate> rate) {
        this(name, points, rate, Channel.AWGN);
    }

    /** Takes the rate and the symbols of the open code, unless the file states its own rate. */
    public ImportedCurve assuming(Rate open, int bitsPerSymbol) {
        if (rate.isPresent() || !channel.isInDecibels() || !open.hasPayload()) {
            return this;
        }
        int bits = columnsDifferBy(open.esN0Db(0), ASSUMED_TOLERANCE_DB) ? BPSK : bitsPerSymbol;
        return new ImportedCurve(name, points, Optional.of(CodeRate.assumed(open, bits)));
    }

    /** A point's place on either axis, in the file's own symbols. */
    public double decibels(CurvePoint point, boolean esN0) {
        return decibels(point, esN0, ownBits(BPSK));
    }

    /** A point's place on a chart whose symbols have so many bits, or NaN if that takes a rate and there is none. */
    public double decibels(CurvePoint point, boolean esN0, int chartBits) {
        int own = ownBits(chartBits);
        if (!esN0) {
            return Double.isNaN(point.ebN0Db()) ? point.esN0Db() - shift(own) : point.ebN0Db();
        }
        // A larger constellation is another channel, and has no equal in BPSK or QPSK.
        int shown = own > QPSK ? own : chartBits;
        return Double.isNaN(point.esN0Db())
                ? point.ebN0Db() + shift(shown)
                : point.esN0Db() + 10 * Math.log10((double) shown / own);
    }

    /** How the curve gets onto an axis that its file lacks, to follow the curve's name. */
    public Optional<String> conversion(boolean esN0, int chartBits) {
        int own = ownBits(chartBits);
        if (!channel.isInDecibels()) {
            return Optional.empty();
        }
        if (points.stream().noneMatch(point -> Double.isNaN(esN0 ? point.esN0Db() : point.ebN0Db()))) {
            if (!esN0 || own == chartBits) {
                return Optional.empty();
            }
            return Optional.of("its Es/N0 is per " + symbol(own)
                    + (own > QPSK
                            ? ", and is drawn as it is."
                            : ", and was moved by 3.01 dB to be per " + symbol(chartBits) + "."));
        }
        int bits = esN0 && own <= QPSK ? chartBits : own;
        String symbols = "Es/N0" + (bits == BPSK ? "" : " per " + symbol(bits));
        String change = esN0 ? "Eb/N0 to " + symbols : symbols + " to Eb/N0";
        return Optional.of(rate.map(known -> "converted from " + change + " with " + known.source() + ".")
                .orElse("not converted from " + change + ", because the code rate is missing."));
    }

    public boolean hasFer() {
        return points.stream().anyMatch(point -> point.ferEstimate().isPresent());
    }

    public boolean hasBer() {
        return points.stream().anyMatch(point -> point.berEstimate().isPresent());
    }

    /** The bits in the file's symbols: as it states them, as its two noise columns show, or else the chart's. */
    private int ownBits(int chartBits) {
        int stated = rate.map(CodeRate::bitsPerSymbol).orElse(CodeRate.UNSTATED);
        if (stated != CodeRate.UNSTATED) {
            return stated == CodeRate.AS_CHARTED ? chartBits : stated;
        }
        return IntStream.of(BPSK, QPSK)
                .filter(bits -> columnsDifferBy(shift(bits), STATED_TOLERANCE_DB))
                .findFirst()
                .orElse(chartBits);
    }

    private boolean columnsDifferBy(double decibels, double tolerance) {
        return !points.isEmpty()
                && Math.abs(points.get(0).esN0Db() - points.get(0).ebN0Db() - decibels) <= tolerance;
    }

    private double shift(int bits) {
        return rate.map(known -> known.decibels(bits)).orElse(Double.NaN);
    }

    private static String symbol(int bits) {
        return switch (bits) {
            case BPSK -> "BPSK symbol";
            case QPSK -> "QPSK symbol";
            default -> "symbol of " + bits + " bits";
        };
    }
}
