package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.window.Claims.word;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.model.lesson.StepGoal;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.Criterion;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.NodeType;

/** What each lesson on decoders says, step by step, against what the window shows and the library computes. */
class LessonClaimsTest extends LessonHarness {

    @Test
    void pruning() {
        play("pruning");
        assertThat(now().tree().cycles()).isEqualTo(2 * now().code().n() - 2);
        next();
        int sc = now().tree().cycles();
        solve();
        int ssc = now().tree().cycles();
        assertThat(ssc).isLessThan(sc);
        next();
        solve();
        assertThat(now().tree().cycles()).isLessThan(ssc);
        assertThat(Ink.REP.light()).as("green").isEqualTo(0x2ca05a);
        assertThat(Ink.SPC.light()).as("yellow").isEqualTo(0xf2c114);
        next();
        Node right = now().tree().root().right();
        assertThat(step().check().selected()).isEqualTo(right.block());
        says("bits %s to %s", right.block().offset(), right.block().end() - 1);
        next();
        PolarCode code = now().code();
        int fast = now().tree().cycles();
        says(
                "On (%s, %s), SC takes %s cycles and Fast-SSC %s",
                code.n(),
                code.k(),
                DecoderTree.of(code, DecoderProfile.SC.withTimingOf(now().decoder()))
                        .cycles(),
                fast);
        says(
                "adds %s more leaves",
                word(Arrays.stream(NodeType.values())
                        .filter(type -> DecoderProfile.LOW_RATE.has(type) && !DecoderProfile.FAST_SSC.has(type))
                        .count()));
        assertThat(DecoderProfile.LOW_RATE.repLimit()).isGreaterThan(DecoderProfile.FAST_SSC.repLimit());
        next();
        says("Fast-SSC took %s", fast);
        answerIs(fast - now().tree().cycles());
    }

    @Test
    void pac() {
        play("pac");
        Link small = now().link();
        says("c = %s", small.framing().convolution());
        byte[] u = Encoder.transform(small.codeword(Bits.parse("1011")));
        assertThat(text("encoder-words")).contains("u = " + Bits.format(u));
        int frozen = IntStream.range(0, u.length)
                .filter(bit -> u[bit] == 1 && !small.code().isInformation(bit))
                .findFirst()
                .orElseThrow();
        says("Bit %s is frozen", frozen);
        says("u%s is %s", frozen, u[frozen]);
        int source = small.code().information()[0];
        assertThat(small.code().count(0, frozen)).isOne();
        answerIs(source);
        next();
        says("frozen u%s", frozen);
        solve();
        assertThat(text("step-worked")).contains("the path's own frozen bit", "→ 0", "→ 1");
        says("chose for v%s", source);
        next();
        Link pac = now().link();
        MinimumDistance with = MinimumDistance.of(pac, MinimumDistance.THOROUGH).orElseThrow();
        MinimumDistance without = MinimumDistance.of(pac.withFraming(Framing.BARE), MinimumDistance.THOROUGH)
                .orElseThrow();
        assertThat(List.of(with, without)).allMatch(one -> one.exact() && one.distance() == with.distance());
        says("Reed–Muller (%s, %s)", pac.code().n(), pac.code().k());
        says("c = %s", pac.framing().convolution());
        says("distance is %s", with.distance());
        says(
                "%s words of that weight, and this one has %s",
                Numbers.grouped(without.words().longValue()),
                Numbers.grouped(with.words().longValue()));
        says("L = %s", pac.decoder().listSize());
        answerIs("It leaves fewer words close to the sent one");
    }

    @Test
    void criteria() {
        play("criteria");
        says("The %s criteria", word(Criterion.values().length));
        says("Criteria %s to %s unfreeze bits", 1, 3);
        Block block = match(1).block();
        says("%s are %s", Phrases.range(block), now().code().pattern(block));
        applies(1, block.parent(), NodeType.RATE_R, NodeType.RSPC);
        assertThat(block.parent()).isEqualTo(now().code().block());
        next();
        block = match(2).block();
        says("the %s at %s", nodeAt(block).name(), Phrases.range(block));
        applies(2, block.parent(), NodeType.RATE_R, NodeType.RSPC);
        next();
        block = match(3).footprint();
        says("the parity check on %s", Phrases.range(block));
        assertThat(now().decoder().spcDepth(block.length())).isPositive();
        applies(3, now().code().block(), NodeType.RSPC, NodeType.R1);
        says("from RSPC into %s", now().tree().root().name());
        next();
        says("Criteria %s to %s freeze bits", 4, 7);
        block = match(4).block();
        says("%s are %s", Phrases.range(block), now().code().pattern(block));
        applies(4, block.parent(), NodeType.ZERO_R, NodeType.REP);
        next();
        applies(5, match(5).block().parent(), NodeType.RATE_R, NodeType.ZERO_R);
        next();
        block = match(6).block();
        assertThat(List.of(nodeAt(block.left()).name(), nodeAt(block.right()).name()))
                .containsExactly("Rep", "RepSPC");
        applies(6, block, NodeType.RATE_R, NodeType.ZERO_REP_SPC);
        says("the %s-cycle 0RepSPC", word(nodeAt(block).subtreeCycles()));
        next();
        block = match(7).block();
        assertThat(List.of(nodeAt(block.left()).name(), nodeAt(block.right()).name()))
                .containsExactly("Rep", "Rep1");
        applies(7, block, NodeType.RATE_R, NodeType.ZERO_REP_SPC);
        next();
        block = match(1).block();
        says("fits %s too", Phrases.range(block));
        assertThat(block.isLeftChild()).isTrue();
        applies(1, block, NodeType.R1, NodeType.R1);
        assertThat(text("notice")).contains("saves nothing", "not a right half");
        next();
        assertThat(read(() -> workspace.now().advisor().swaps()))
                .isNotEmpty()
                .allMatch(swap -> swap.edit().deltaK() == 0 && swap.cycleDelta() < 0);
    }

    /** The match of a criterion whose edit the step asks for. */
    private Match match(int criterion) {
        Edit edit = new Edit(step().check().frozen(), step().check().information());
        return Match.findAll(now().code()).stream()
                .filter(match ->
                        match.criterion().number() == criterion && match.edit().equals(edit))
                .findFirst()
                .orElseThrow();
    }

    private void applies(int criterion, Block block, NodeType from, NodeType to) {
        Edit edit = match(criterion).edit();
        says("Criterion %s", criterion);
        says(
                "%s bit%s %s",
                criterion <= 3 ? "Unfreeze" : "Freeze", edit.bits().length > 1 ? "s" : "", and(edit.bits()));
        assertThat(Integer.signum(edit.deltaK())).isEqualTo(criterion <= 3 ? 1 : -1);
        assertThat(step().cursor()).isEqualTo(edit.bits()[0]);
        assertThat(nodeAt(block).type()).isEqualTo(from);
        int before = now().tree().cycles();
        solve();
        assertThat(nodeAt(block).type()).isEqualTo(to);
        says("%s cycles become %s", before, now().tree().cycles());
        assertThat(text("notice")).contains("matches criterion " + criterion);
    }

    @Test
    void processingUnit() {
        play("processing-unit");
        next();
        solve();
        assertThat(text("cycle")).startsWith("Cycle 1 of");
        says("multiplexer %s sends", shown("step-muxes", "(m[₀-₃]) ← F"));
        next();
        solve();
        says("%s picks zeros", shown("step-muxes", "(m[₀-₃]) ← 0"));
        says(
                "RepSPC, %s, Combine and %s",
                shown("step-muxes", "(m[₀-₃]) ← RepSPC after G")[0], shown("step-muxes", "(m[₀-₃]) ← Combine")[0]);
        double[] bits = numbers("step-title", "0RepSPC on bits (\\d+)–(\\d+)");
        says(
                "within %s cycle",
                word(nodeAt(new Block((int) bits[0], (int) (bits[1] - bits[0] + 1)))
                        .subtreeCycles()));
        next();
        given("two G blocks try both values");
        next();
        solve();
        assertThat(text("step-title")).startsWith("RSPC on");
        says("%s now picks the SPC block", shown("step-muxes", "(m[₀-₃]) ← SPC"));
        assertThat(text("step-worked")).contains("odd parity: flip", "the weakest");
        next();
        solve();
        says("The last %s cycles", word(now().decoder().overhead()));
        assertThat(text("cycle")).startsWith("Cycle " + now().tree().cycles() + " of");
    }

    @Test
    void challenge() {
        play("challenge");
        StepGoal goal = step().check();
        says("%s cycles to %s", now().tree().cycles(), goal.cyclesAtMost());
        says("Keep k at %s", now().code().k());
        assertThat(goal.k()).isEqualTo(now().code().k());
        says("under %s times", goal.boundRatioBelow());
        next();
        says(
                "The paper reached %s",
                DecoderTree.of(Samples.open("1024-512-altered").code(), now().decoder())
                        .cycles());
        next();
        awaitChart(
                "front",
                chart -> chart.series().stream()
                        .anyMatch(series -> series.name().equals(Fronts.NAME)
                                && series.samples().size() > 1));
        Map<String, Series> series =
                chart("front").series().stream().collect(Collectors.toMap(Series::name, one -> one));
        assertThat(series.get("Current code").marker()).isEqualTo(Series.Marker.STAR);
        Series.Sample own = series.get("Current code").samples().get(0);
        assertThat(series.get(Fronts.NAME).samples()).anyMatch(best -> best.x() <= own.x() && best.y() <= own.y());
    }

    @Test
    void lists() {
        play("lists");
        saysThePayloadAndCrc("%s payload bits and a %s-bit CRC");
        int wrong = (int) numbers("verdict", "fails at u(\\d+)")[0];
        answerIs(wrong);
        LessonStep.SimulatedFrame frame = step().frame();
        next();
        assertThat(step().frame()).isEqualTo(frame);
        int paths = now().decoder().listSize();
        int[] forks = now().code().information();
        says("L = %s", paths);
        solve();
        assertThat(text("step-title")).isEqualTo("Fork on u" + forks[0]);
        next();
        int filling = Integer.numberOfTrailingZeros(paths);
        says("%s forks fill the list", Phrases.capitalised(word(filling)));
        solve();
        assertThat(text("step-title")).isEqualTo("Fork on u" + forks[filling]);
        says(
                "there are %s candidates",
                text("step-worked")
                        .lines()
                        .filter(line -> line.matches("\\d\\..*"))
                        .count());
        says("only the %s lowest", shown("step-worked", "(\\d)\\. .*\\n.*cut"));
        next();
        says("Step on to u%s", wrong);
        solve();
        assertThat(text("step-title")).isEqualTo("Fork on u" + wrong);
        next();
        Object[] sent = shown("step-worked", REAL + " → (\\d): +" + REAL + " .*sent");
        says(
                "The LLR is %s, so SC takes %s, but %s was sent",
                sent[0], sent[0].toString().startsWith("−") ? 1 : 0, sent[1]);
        says("had the metric %s", sent[2]);
        answerIs(numbers("step-worked", "= " + REAL + " +◆ sent")[0]);
        assertThat(text("step-worked"))
                .containsPattern("(?s)1\\. +" + sent[0] + ".*2\\. +" + sent[0] + "[^\n]*sent.*cut");
        next();
        solve();
        says("tests all %s", text("step-worked").lines().count());
        next();
        assertThat(text("step-worked").lines().filter(line -> !line.contains("fails")))
                .singleElement()
                .matches(line -> line.matches("2\\..*passes, chosen.*sent"));
        next();
        solve();
        says("falls to rank %s, just below the cut", shown("step-worked", "cut.*\\n(\\d)\\. .*sent"));
        assertThat(text("verdict")).contains("The sent path is lost");
        next();
        saysThePayloadAndCrc("%s payload bits, a %s-bit CRC");
        says("L = %s", now().decoder().listSize());
        says(
                "takes %s time steps where SCL takes %s",
                now().tree().cycles(),
                DecoderTree.of(now().code(), DecoderProfile.SCL.withTimingOf(now().decoder()))
                        .cycles());
    }

    private void saysThePayloadAndCrc(String phrase) {
        says(phrase, now().link().rate().payloadBits(), now().link().framing().crcBits());
    }

    @Test
    void dci() {
        play("dci");
        Link link = now().link();
        int payload = link.rate().payloadBits();
        int punctured = link.code().n() - link.rate().transmittedBits();
        Map<String, Stage> stages =
                link.layout().stages(new byte[payload]).stream().collect(Collectors.toMap(Stage::key, one -> one));
        says("From %s bits", payload);
        says("has %s bits", payload);
        says("room for %s bits", link.rate().transmittedBits());
        given("between the two");
        answerIs(stages.get("withCrc").bits().length - payload);
        next();
        int[] interleaved = stages.get("interleaved").sources();
        assertThat(Arrays.stream(interleaved).limit(payload)).anyMatch(source -> source >= payload);
        says("The %s bits", interleaved.length);
        solve();
        says("payload bit %s", shown("chain-words", "Payload, bit (\\d+)"));
        next();
        assertThat(numbers("chain-words", "added into (\\d+) codeword bits")[0]).isGreaterThan(10);
        given("a power of two");
        assertThat(stages.get("transmitted").sources())
                .containsExactly(IntStream.range(punctured, link.code().n()).toArray());
        answerIs(punctured);
        next();
        double[] ones = new double[link.rate().transmittedBits()];
        Arrays.fill(ones, 1);
        says("an LLR of %s", link.framing().receive(ones)[0]);
        assertThat(IntStream.range(0, step().select().end()).mapToObj(link.layout()::role))
                .contains(Role.PUNCTURED);
        assertThat(RoleMarks.stripKey(link, step().select())).contains("×: frozen by puncturing");
        says("Further on, C marks the CRC's bits");
        assertThat(RoleMarks.stripKey(link, step().select().parent().right())).contains("C: CRC");
        says("unfreeze bit %s", step().check().information().get(0));
        next();
        says("grown to %s bits", now().link().rate().payloadBits());
        assertThat(link.framing().departsFromStandard(now().code())).isTrue();
    }
}
