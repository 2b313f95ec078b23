package org.polarscope.app.model.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.Target;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;

class SearchModelTest {
    private final Models models = new Models("1024-512");
    private final Workspace workspace = models.workspace;
    private final SearchModel model = new SearchModel(workspace, models.background, models.ui);

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void aSwapFrontSurvivesItsOwnCodesAndALessonButNoOtherStart() {
        PolarCode start = workspace.now().code();
        List<FrontPoint> front = search(SearchQuery.Algorithm.SWAPS);
        workspace.apply(Edit.between(start, front.get(0).code()));
        assertThat(workspace.now().code()).isNotEqualTo(start);
        workspace.suspend();
        workspace.open(Opened.prepare(Samples.open("8-3")), Optional.empty());
        assertThat(model.found.get()).isEmpty();
        workspace.resume();
        workspace.undo();
        assertThat(model.found.get().orElseThrow().front()).isEqualTo(front);
        workspace.toggle(0, 1023);
        assertThat(model.found.get()).isEmpty();
        assertThat(model.status.get()).isEmpty();
    }

    @Test
    void aSwapFrontGoesWithTheMarksAndWithAnotherDocument() {
        search(SearchQuery.Algorithm.SWAPS);
        workspace.selection().candidates().set(Set.of(127));
        assertThat(model.found.get()).isEmpty();
        workspace.selection().candidates().set(Set.of());
        SearchQuery usual = SearchQuery.initial(workspace.now(), SearchQuery.Algorithm.SWAPS);
        model.query.set(usual);
        model.start();
        workspace.open(Opened.prepare(Samples.open("1024-512-altered")), Optional.empty());
        assertThat(model.query.get()).isEqualTo(usual);
        assertThat(model.busy().get()).isFalse();
        assertThat(model.found.get()).isEmpty();
    }

    @Test
    void anExactFrontSurvivesEditsButNotLocksOrAnotherDecoder() {
        search(SearchQuery.Algorithm.EXACT);
        workspace.toggle(0, 1023);
        workspace.selection().candidates().set(Set.of(127));
        assertThat(model.found.get()).isPresent();
        workspace.useDecoder(DecoderProfile.FAST_SSC);
        assertThat(model.found.get()).isEmpty();
        workspace.reset();
        search(SearchQuery.Algorithm.EXACT);
        workspace.selection().locked().set(Set.of(127));
        assertThat(model.found.get()).isEmpty();
    }

    @Test
    void cancellingFromOutsideLeavesATrueStatus() {
        model.start();
        cancel("Searching");
        assertThat(model.status.get()).isEqualTo("Stopped.");
        model.query.set(SearchQuery.initial(workspace.now(), SearchQuery.Algorithm.SWAPS));
        model.setActive(true);
        cancel("Choosing candidate bits");
        assertThat(model.status.get()).startsWith("Stopped counting");
    }

    @Test
    void theSearchIsAtTheBaselinesKAndSaysSo() {
        workspace.toggle(127);
        assertThat(Search.withPayloadOf(workspace.now().link(), workspace.now().baseline(), 0.75, Set.of())
                        .code())
                .isEqualTo(workspace.now().baseline());
        workspace.selection().locked().set(Set.of(127));
        assertThat(search(SearchQuery.Algorithm.EXACT))
                .isNotEmpty()
                .allMatch(point -> point.code().k() == 512 && !point.code().isInformation(127));
        assertThat(model.remarkOnK.get()).contains("has k = 511", "baseline's k = 512");
        workspace.pinBaseline();
        assertThat(model.found.get()).isEmpty();
        assertThat(model.remarkOnK.get()).isEmpty();
        assertThat(search(SearchQuery.Algorithm.EXACT))
                .isNotEmpty()
                .allMatch(point -> point.code().k() == 511);
    }

    @Test
    void leavesAndCodeAreOneStepAndTheirRankingSurvivesIt() {
        CodeDocument before = workspace.now().document();
        search(SearchQuery.Algorithm.LEAVES);
        assertThat(model.status.get()).startsWith("Exact:").contains("fewest cycles within the loss");
        model.choose(1);
        SearchResult found = model.found.get().orElseThrow();
        FrontPoint point = found.choices().get(1).fastest();
        FrontChoice pick = new FrontChoice(found, point);
        pick.preview(workspace);
        assertThat(workspace.selection().preview().get().orElseThrow().cycleDelta())
                .isEqualTo(point.cycles() - 204);

        pick.apply(workspace);
        assertThat(workspace.now().tree().cycles()).isEqualTo(point.cycles());
        assertThat(workspace.now().decoder().leaves())
                .isEqualTo(found.choices().get(1).leaves());
        assertThat(model.found.get()).contains(found);
        workspace.undo();
        assertThat(workspace.now().document()).isEqualTo(before);
        assertThat(model.found.get()).contains(found);

        workspace.useDecoder(DecoderProfile.SSC);
        model.setActive(true);
        assertThat(model.found.get()).isEmpty();
        assertThat(model.status.get()).contains("textbook decoder, and cannot take leaves");
    }

    @Test
    void theFrontReachesTheLossThatIsAskedAboutUnlessAMaximumWasTyped() {
        workspace.open(
                Opened.prepare(Samples.open("5g-1024-512").withDecoder(DecoderProfile.LOW_RATE)), Optional.empty());
        workspace.aimAt(new Target(1e-6, Arithmetic.FLOAT));
        models.untilIdle();
        model.setActive(true);
        models.until(() -> model.found.get().isPresent());
        assertThat(model.query.get().maxLoss()).isGreaterThan(2);
        assertThat(model.loss(model.found.get().orElseThrow().front().get(0)).orElseThrow())
                .isGreaterThan(0.05);
        assertThat(model.cutShort.get()).isFalse();

        model.query.set(model.query
                .get()
                .with(SearchQuery.Algorithm.EXACT, model.query.get().level(), 1.5));
        models.until(() -> model.found.get().isPresent());
        assertThat(model.query.get().maxLoss()).isEqualTo(1.5);
        assertThat(model.cutShort.get()).isTrue();
    }

    private List<FrontPoint> search(SearchQuery.Algorithm kind) {
        Channel channel = workspace.now().channel();
        double level = channel.isInDecibels() ? 1.5 : model.query.get().level();
        model.query.set(new SearchQuery(kind, channel, level, 2, 1, 2, 1, LeafRequest.USUAL));
        model.start();
        models.until(() -> !model.busy().get());
        return model.found
                .get()
                .orElseThrow(() -> new AssertionError(model.status.get()))
                .front();
    }

    private void cancel(String title) {
        models.background.running().stream()
                .filter(slot -> slot.title().equals(title))
                .findFirst()
                .orElseThrow()
                .cancel();
    }

    @Test
    void aFrontGoesWithACodeThatDiffersOnlyInItsRateMatching() {
        CodeDocument bare = Samples.open("32-16");
        workspace.open(Opened.prepare(bare), Optional.empty());
        search(SearchQuery.Algorithm.EXACT);
        SearchQuery asked = model.query.get();
        workspace.change(
                "Puncture",
                workspace
                        .now()
                        .document()
                        .withFraming(Framing.BARE.with(RateMatching.of(32, 30, RateMatching.Mode.PUNCTURING))));
        model.query.set(asked);
        assertThat(model.found.get()).isEmpty();
    }

    @Test
    void searchesAndSuggestionsKeepThePayloadOfACodeWithParityChecks() {
        CodeDocument uci =
                NewDocuments.of(new NrBlock(NrChannel.UCI, 16, 100, 0), Channel.AWGN, OptionalDouble.empty());
        workspace.open(Opened.prepare(uci), Optional.empty());
        assertThat(search(SearchQuery.Algorithm.EXACT))
                .isNotEmpty()
                .allMatch(point -> uci.link().withCode(point.code()).rate().payloadBits() == 16);
        assertThat(workspace.now().advisor().swaps())
                .allMatch(swap -> uci.link().payloadChange(swap.edit()) == 0);
        int check = uci.link().framing().parityChecks().get(0);
        int frozen = IntStream.range(0, 128)
                .filter(bit -> !uci.code().isInformation(bit))
                .max()
                .orElseThrow();
        workspace.toggle(check, frozen);
        assertThat(workspace.notice().get()).contains("payload + 1");
        assertThat(workspace.now().advisor().restoring(uci.code()))
                .isNotEmpty()
                .allMatch(edit -> workspace.now().link().payloadChange(edit.edit()) == -1);
        assertThat(search(SearchQuery.Algorithm.EXACT))
                .isNotEmpty()
                .allMatch(point -> uci.link().withCode(point.code()).rate().payloadBits() == 16);
    }

    @Test
    void anotherChannelDropsTheFrontAndIsSearchedAtItsOwnNoise() {
        search(SearchQuery.Algorithm.EXACT);
        workspace.useChannel(Channel.ERASURE);
        assertThat(model.found.get()).isEmpty();
        models.untilIdle();
        assertThat(model.query.get().level()).isBetween(0.2, 0.45);
        assertThat(model.withinLoss.get()).isEqualTo(0.005);
        assertThat(search(SearchQuery.Algorithm.EXACT)).isNotEmpty();
        assertThat(model.found.get().orElseThrow().space().probabilities().channel())
                .isEqualTo(Channel.ERASURE);
        workspace.undo();
        assertThat(model.found.get()).isEmpty();
        assertThat(model.query.get().channel()).isEqualTo(Channel.AWGN);
        assertThat(model.withinLoss.get()).isEqualTo(0.05);
    }

    @ParameterizedTest
    @CsvSource({"bec, 0", "bec, 1", "bsc, 0", "bsc, 0.5"})
    void theEndsOfAChannelsRangeCanBeSearched(String channel, double noise) {
        workspace.open(
                Opened.prepare(NewDocuments.of(
                        32,
                        16,
                        new Construction(ConstructionMethod.TAL_VARDY, Channel.named(channel), noise),
                        Framing.BARE)),
                Optional.empty());
        models.untilIdle();
        model.query.set(model.query.get().with(SearchQuery.Algorithm.EXACT, noise, 2));
        assertThat(search(SearchQuery.Algorithm.EXACT))
                .isNotEmpty()
                .allMatch(point -> point.code().k() == 16);
    }
}
