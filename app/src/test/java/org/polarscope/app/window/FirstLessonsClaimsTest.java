package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.polarscope.app.window.Claims.word;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.datapath.Encoding;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;

/** What the tour and the lessons of the first lectures say, against what the window shows and the library computes. */
class FirstLessonsClaimsTest extends LessonHarness {
    @Test
    void tour() {
        play("tour");
        says("has %s bits. The %s black ones", now().code().n(), now().code().k());
        given("always 0");
        next();
        int before = now().tree().cycles();
        says("takes %s clock cycles", before);
        next();
        says("Click bit %s", now().code().information()[0]);
        next();
        assertThat(now().code().count(0, 8)).isZero();
        says("Click bit %s", now().code().information()[0] - 1);
        solve();
        says("carries %s bits again", now().code().k());
        says("from %s cycles to %s", before, now().tree().cycles());
        next();
        await(() -> workspace
                .now()
                .predictedLoss()
                .filter(loss -> loss.loss().isPresent())
                .isPresent());
        answerIs(numbers("predicted", REAL + " dB")[0]);
    }

    @Test
    void polarisation() {
        play("polarisation");
        BitChannelCapacities growth =
                new BitChannelCapacities(Channel.ERASURE, numbers("polarisation-words", "ε = " + REAL)[0], 1024);
        assertThat(growth.noise()).isEqualTo(0.5);
        says("Send %s bits", word((long) numbers("polarisation-length", "N = (\\d+)")[0]));
        given("two copies");
        says("erases %s in %s", 1, 1 / (1 - growth.capacity(1, 1)));
        says("the chance %s × %s, which leaves %s/%s", "1/4", "1/4", 16 * growth.capacity(2, 3), 16);
        answerIs(growth.capacity(2, 3));
        next();
        solve();
        double[] capacities = IntStream.range(0, 1024)
                .mapToDouble(bit -> growth.capacity(10, bit))
                .toArray();
        says(
                "The average stays %s",
                Numbers.brief(Arrays.stream(capacities).average().orElseThrow(), 6));
        says("until N is %s", shown("polarisation-length", "N = (\\d+)"));
        next();
        double[] extremes = numbers("polarisation-words", "(\\d+) carry over 0.99 and (\\d+) under");
        assertThat(extremes[0] + extremes[1]).isGreaterThan(0.7 * 1024);
        next();
        given("freezes the others to 0");
        says("N = %s", shown("polarisation-length", "N = (\\d+)"));
        says("k = %s", Samples.open("8-4-erasure").code().k());
        answerIs(and(Samples.open("8-4-erasure").code().information()));
        says("Bit %s has a higher capacity than bit %s", 3, 4);
        assertThat(growth.capacity(3, 3)).isGreaterThan(growth.capacity(3, 4));
        next();
        ErrorProbabilities errors = now().probabilities();
        given("either close to 1/2, and useless, or close to 0");
        assertThat(IntStream.range(0, 1024)
                        .mapToDouble(bit -> Math.exp(errors.log(bit)))
                        .filter(p -> p > 0.4 || p < 0.01)
                        .count())
                .isGreaterThan(750);
        next();
        assertThat(Arrays.stream(errors.order()).limit(now().code().k())).allMatch(now().code()::isInformation);
        answerIs(now().code().n() - now().code().k());
        next();
        int worst = errors.order()[1023];
        says("Click bit %s, the worst channel of all", worst);
        assertThat(step().check().information()).containsExactly(worst);
        assertThat(Math.exp(errors.log(worst))).isCloseTo(0.5, within(0.01));
        next();
        assertThat(numbers("bound", "×" + REAL)[0]).isGreaterThan(40);
        next();
        int bit = step().check().frozen().get(0);
        says("Freeze bit %s, the last cell here", step().select().end() - 1);
        assertThat(bit).isEqualTo(step().select().end() - 1);
        assertThat(Arrays.stream(errors.order()).boxed().toList().indexOf(bit)).isBetween(490, 511);
        next();
        assertThat(numbers("bound", "×" + REAL)[0]).isBetween(0.97, 1.0);
        says(
                "got %s cycles faster",
                now().baselineTree().cycles() - now().tree().cycles());
    }

    @Test
    void encoding() {
        play("encoding");
        PolarCode code = now().code();
        byte[] data = Bits.parse(
                read(() -> lookup("#encoder-data").queryTextInputControl().getText()));
        says("The data %s", Bits.format(data));
        says("which are %s", and(code.information()));
        given("frozen bits are 0");
        given("bit 0 on the left");
        answerIs(Bits.format(Encoder.transform(Encoder.nonSystematic(code, data))));
        next();
        given("XOR gives 1");
        FactorGraph graph = new Encoding(code, data).graph(code.n() / 2);
        wiresAre((stage, row) -> String.valueOf(graph.bit(stage, row)));
        next();
        solve();
        says("in %s stages", word((long) numbers("encoder-words", "Stage (\\d)")[0]));
        says("Step through all %s", shown("encoder-step", "XOR (\\d+) of \\1"));
        says("The codeword is %s", Bits.format(Encoder.nonSystematic(code, data)));
        next();
        given("log₂ N stages has N/2 XORs");
        given("a power of 2");
        assertThat(numbers("encoder-step", "of (\\d+)")).containsExactly(3 * 8 / 2);
        Block longer = new Block(0, 1024);
        says("length %s", longer.length());
        says("%s stages of %s XORs", longer.stage(), longer.length() / 2);
        answerIs(longer.stage() * longer.length() / 2.0);
        next();
        solve();
        says("now gives %s", shown("encoder-words", "x = (\\d+)"));
        assertThat(text("encoder-words")).contains(Bits.format(now().link().encode(data)));
        next();
        assertThat(Bits.format(Encoder.transform(Encoder.systematic(code, data))))
                .matches("000.0...");
        answerIs("Which data each codeword stands for");
    }

    @Test
    void erasures() {
        play("erasures");
        PolarCode code = now().code();
        LessonStep.SentWord sent = step().send();
        byte[] x = Encoder.nonSystematic(code, Bits.parse(sent.data()));
        Set<Integer> erased = sent.changed();
        says("%s bits erased", word(erased.size()));
        says("%s rows below", word(code.n() / 2));
        wiresAre((stage, row) ->
                erased.contains(row) || erased.contains(row + 4) ? "?" : String.valueOf(x[row] ^ x[row + 4]));
        next();
        int first = code.information()[0];
        int decided = Bits.parse(sent.data())[0];
        assertThat(code.count(0, 4)).isEqualTo(1);
        says("u%s", first);
        given("the others are 0");
        says("known to be %s", decided);
        answerIs(decided);
        next();
        says("u%s", first);
        next();
        given("two sources");
        says("%s rows above, XOR the %s", word(code.n() / 2), decided);
        wiresAre((stage, row) -> String.valueOf(erased.contains(row) ? x[row - 4] ^ decided : x[row]));
        next();
        solve();
        says("the data is %s", sent.data());
        assertThat(text("verdict")).doesNotContain("wrong");
        next();
        solve();
        says(
                "x%s",
                step().check().changed().stream()
                        .filter(bit -> !erased.contains(bit))
                        .findFirst()
                        .orElseThrow());
        says("No copy of u%s", shown("verdict", "wrong guess\\D*u(\\d)"));
        says("it guesses %s", 1 - decided);
        next();
        double sumZ = Arrays.stream(code.information())
                .mapToDouble(bit -> 1 - new BitChannelCapacities(Channel.ERASURE, 0.5, 8).capacity(3, bit))
                .sum();
        assertThat(Predictor.of(now().link()).get().fer(0.5)).isCloseTo(sumZ / 2, within(1e-9));
        answerIs("Half of the time");
    }

    @Test
    void scByHand() {
        play("sc-by-hand");
        PolarCode code = now().code();
        List<Double> y = step().llrs();
        says("on (%s, %s)", code.n(), code.k());
        says("LLRs are %s, %s, %s, %s, %s, %s, %s, %s", y.toArray());
        says("u%s to u%s are frozen", 0, code.information()[0] - 1);
        says("%s places on", word(code.n() / 2));
        says("What is F(%s, %s)", y.get(1), y.get(5));
        answerIs(f(y.get(1), y.get(5)));
        next();
        solve();
        assertThat(text("cycle")).startsWith("Cycle 1 of");
        assertThat(text("step-worked").lines()).hasSize(code.n() / 2);
        next();
        says("its bits β will all be %s", code.count(0, 4));
        given("G = b + a where β = 0, and b − a where β = 1");
        says("a = %s, b = %s and β = %s", y.get(0), y.get(4), 0);
        double[] g =
                IntStream.range(0, 4).mapToDouble(i -> y.get(i + 4) + y.get(i)).toArray();
        answerIs(g[0]);
        next();
        solve();
        says("G on bits %s", shown("step-title", "G on bits (.*)"));
        next();
        says("That gives %s, %s, %s, %s", g[0], g[1], g[2], g[3]);
        says("pairs is %s and %s", f(g[0], g[2]), f(g[1], g[3]));
        int first = code.information()[0];
        says("u%s is frozen, u%s is decided", first - 1, first);
        given("below 0 means 1");
        says("What is u%s", first);
        int decision = f(g[0], g[2]) + f(g[1], g[3]) < 0 ? 1 : 0;
        answerIs(decision);
        says("The sum is %s, which favours %s", f(g[0], g[2]) + f(g[1], g[3]), decision);
        next();
        says("bits %s and %s send up β = %s, %s", first - 1, first, decision, decision);
        says("a = %s and b = %s", g[0], g[2]);
        says("%s rows above", word(2));
        says("A decided %s inverts", decision);
        double[] last = {g[2] - g[0], g[3] - g[1]};
        wiresAre((stage, row) -> String.valueOf(last[row - 6]));
        next();
        solve();
        says("G on bits %s", shown("step-title", "G on bits (.*)"));
        assertThat(text("step-why")).contains("b − a where β = 1");
        next();
        int u6 = f(last[0], last[1]) < 0 ? 1 : 0;
        double llr7 = last[1] + (1 - 2 * u6) * last[0];
        says("F is %s, so u%s is %s", f(last[0], last[1]), 6, u6);
        says("G is then %s, so u%s is %s", llr7, 7, llr7 < 0 ? 1 : 0);
        Arrays.stream(code.information()).forEach(bit -> given("u" + bit));
        byte[] codeword = now().link()
                .decode(y.stream().mapToDouble(llr -> llr).toArray())
                .codeword();
        answerIs(Bits.format(Encoder.extract(code, Encoder.transform(codeword))));
        next();
        solve();
        next();
        given("x0");
        answerIs(Bits.format(codeword));
        says("would give %s", y.stream().map(llr -> llr < 0 ? "1" : "0").collect(Collectors.joining()));
        says(
                "corrected %s bits",
                word(IntStream.range(0, 8)
                        .filter(i -> (y.get(i) < 0) != (codeword[i] == 1))
                        .count()));
        says("It took %s cycles", now().tree().cycles());
    }

    @Test
    void capacity() throws InterruptedException {
        play("capacity");
        LessonStep.PolarisedChannels shown = step().polarisation();
        BitChannelCapacities growth = new BitChannelCapacities(Channel.ERASURE, shown.erasure(), shown.n());
        says("ε = %s", growth.noise());
        answerIs(growth.capacity(0, 0));
        next();
        says("N is %s", shown("polarisation-length", "N = (\\d+)"));
        double[] sums = IntStream.range(0, shown.n())
                .mapToDouble(bit -> 1 - growth.capacity(10, bit))
                .sorted()
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        given("under 0.1");
        int k = (int) Arrays.stream(sums).filter(sum -> sum < 0.1).count();
        answerIs(k);
        says("a rate of %s", Numbers.fixed((double) k / shown.n(), 2));
        next();
        Link link = now().link();
        ChannelLimits limits = ChannelLimits.of(link).get();
        says("the rate %s", link.rate().value());
        says("at %s dB", Numbers.fixed(limits.capacityLevel().orElseThrow(), 2));
        next();
        double fer = now().target().fer();
        double best = limits.levelAt(fer).orElseThrow();
        says("a code of %s bits", link.code().n());
        says("a FER of %s it needs %s dB", Phrases.fer(fer), Numbers.fixed(best, 2));
        next();
        await(() -> stage.getScene().lookup("#limit-gap") instanceof Label gap
                && gap.getText().contains("dB"));
        double gap = numbers("limit-gap", REAL + " dB")[0];
        answerIs(gap);
        next();
        assertThat(now().code()).isEqualTo(link.code());
        try (Simulator simulator = new Simulator(2)) {
            Tally list = simulator.measure(now().link().at(best + gap - 0.7, 1), new StopRule(100, 20_000));
            assertThat(list.fer().upper()).as("At least 0.7 dB better than SC").isLessThan(fer);
        }
    }

    private static double f(double a, double b) {
        return Math.signum(a) * Math.signum(b) * Math.min(Math.abs(a), Math.abs(b));
    }
}
