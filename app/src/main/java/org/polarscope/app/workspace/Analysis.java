package org.polarscope.app.workspace;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.Target;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Everything that follows from a document. Views read one of these, so their numbers always belong together. */
public final class Analysis {
    private final CodeDocument document;
    private final Link link;

    private final DecoderTree tree;
    private final DecoderTree baselineTree;
    private final ErrorProbabilities probabilities;
    private final Target target;
    private final Optional<PredictedLoss> predictedLoss;
    private final boolean predictionStopped;
    private final Advisor advisor;

    private final DistanceCounter distances;

    Analysis(
            CodeDocument document,
            ErrorProbabilities probabilities,
            Target target,
            Optional<PredictedLoss> predictedLoss,
            boolean predictionStopped,
            DistanceCounter distances,
            @Nullable Analysis previous) {
        this.distances = distances;
        this.predictionStopped = predictionStopped;
        this.target = target;
        this.predictedLoss = predictedLoss;
        this.document = document;
        link = document.link();
        this.probabilities = probabilities;

        DecoderProfile decoder = document.decoder().orElse(DecoderProfile.LOW_RATE);
        tree = treeOf(document.code(), decoder, previous);
        baselineTree = isEdited() ? treeOf(document.baseline(), decoder, previous) : tree;
        advisor = new Advisor(
                tree,
                predictedLoss
                        .flatMap(known -> known.code().probabilitiesAt(target.fer()))
                        .orElse(probabilities),
                link.framing().parityChecks());
    }

    public CodeDocument document() {
        return document;
    }

    public PolarCode code() {
        return document.code();
    }

    public PolarCode baseline() {
        return document.baseline();
    }

    public Link link() {
        return link;
    }

    public Link baselineLink() {
        return document.baselineLink();
    }

    public boolean isEdited() {
        return !document.code().equals(document.baseline());
    }

    public Construction construction() {
        return document.constructionOrTypical();
    }

    public Channel channel() {
        return link.channel();
    }

    /** At which reliabilities and bounds are quoted. */
    public double noise() {
        return probabilities.noise();
    }

    public DecoderProfile decoder() {
        return tree.profile();
    }

    public DecoderTree tree() {
        return tree;
    }

    /** The baseline on the same decoder. */
    public DecoderTree baselineTree() {
        return baselineTree;
    }

    /** At the document's noise. An estimate until Tal-Vardy's are ready. */
    public ErrorProbabilities probabilities() {
        return probabilities;
    }

    /** With rate matching the estimate is all there is. */
    public boolean hasBestProbabilities() {
        return !probabilities.isEstimate() || link.framing().matching().isPresent();
    }

    public Target target() {
        return target;
    }

    /** Empty until the prediction is ready. */
    public Optional<PredictedLoss> predictedLoss() {
        return predictedLoss;
    }

    /** Whether the prediction was cancelled or failed. It starts again with the next change. */
    public boolean isPredictionStopped() {
        return predictionStopped;
    }

    /** At the noise level where the code has the target FER, or at the design's until that is known. */
    public Advisor advisor() {
        return advisor;
    }

    /** In this link's framing. If it is pending, {@link DistanceCounter#updates} says when to ask again. */
    public Distances.Count distanceOf(PolarCode code) {
        return distances.of(link.withCode(code));
    }

    /** As {@link #distanceOf}, for an edit that is being previewed. */
    public Distances.Count distanceAfter(Edit edit) {
        return distances.ofPreview(link.withCode(code().apply(edit)));
    }

    /** Such as "−6 cycles, k − 1, loses 0.015 dB at FER 10⁻⁴". */
    public String price(Suggestion suggestion) {
        int payloadChange = link.payloadChange(suggestion.edit());
        return Phrases.price(decoder(), suggestion)
                + (payloadChange == suggestion.edit().deltaK() ? "" : ", " + Phrases.payloadChange(payloadChange))
                + predictedLoss
                        .flatMap(known -> LossWords.sentence(known.of(suggestion.edit())))
                        .map(loss -> ", " + loss)
                        .orElse("");
    }

    private static DecoderTree treeOf(PolarCode code, DecoderProfile decoder, @Nullable Analysis previous) {
        return Stream.ofNullable(previous)
                .flatMap(known -> Stream.of(known.tree, known.baselineTree))
                .filter(known -> known.code().equals(code) && known.profile().equals(decoder))
                .findFirst()
                .orElseGet(() -> DecoderTree.of(code, decoder));
    }
}
