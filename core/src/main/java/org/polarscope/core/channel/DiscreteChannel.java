package org.polarscope.core.channel;

import java.math.BigDecimal;
import java.util.Locale;
import org.polarscope.core.BadInputException;

/** A channel whose noise is a probability, and whose curves are plotted against that whatever the rate. */
sealed interface DiscreteChannel extends Channel permits ErasureChannel, SymmetricChannel {
    /** The noise at which nothing gets through. */
    double uselessNoise();

    double noiseAtBhattacharyya(double z);

    @Override
    default String levelName() {
        return noiseName();
    }

    @Override
    default boolean isInDecibels() {
        return false;
    }

    @Override
    default void checkLevel(double level) {
        checkNoise(level);
    }

    @Override
    default void checkNoise(double noise) {
        if (!(noise >= 0 && noise <= uselessNoise())) {
            throw new BadInputException("The " + axisTitle().toLowerCase(Locale.ROOT) + " must be from 0 to "
                    + BigDecimal.valueOf(uselessNoise()).stripTrailingZeros().toPlainString() + ", but is " + noise
                    + ".");
        }
    }

    @Override
    default double noise(double level, Rate rate) {
        checkNoise(level);
        return level;
    }

    @Override
    default double level(double noise, Rate rate) {
        return noise;
    }

    @Override
    default double noiseAtEsN0(double esN0Db) {
        return noiseAtBhattacharyya(StrictMath.exp(-StrictMath.pow(10, esN0Db / 10)));
    }

    @Override
    default double levelAtEsN0(double esN0Db, Rate rate) {
        return noiseAtEsN0(esN0Db);
    }

    @Override
    default double esN0Db(double level, Rate rate) {
        return 10 * Math.log10(Math.max(0, -logBhattacharyya(level)));
    }
}
