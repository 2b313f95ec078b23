package org.polarscope.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the figures that do not simulate. They reach a {@link Recipe} by their names, and are only declared here. */
final class RecipeOptions {
    @Option(
            names = "--subtree",
            paramLabel = "OFFSET+LENGTH",
            description = "tree, bits: only this block, such as 384+64.")
    @Nullable
    String subtree;

    @Option(
            names = "--expand",
            paramLabel = "BLOCKS",
            description = "tree: show the plain tree beneath these nodes, such as 0+8,16+8.")
    @Nullable
    String expand;

    @Option(
            names = "--data",
            paramLabel = "BITS",
            description = "chain, encoder: the payload. By default it is made up.")
    @Nullable
    String data;

    @Option(
            names = "--follow",
            paramLabel = "[STAGE:]BIT",
            description = "chain: a bit to follow through, by default of the payload.")
    @Nullable
    String follow;

    @Option(
            names = "--diagram",
            paramLabel = "NAME",
            description = "datapath: unit (default), architecture, rep1, rep-spc or spc.")
    @Nullable
    String diagram;

    @Option(
            names = {"--cycle", "--step"},
            paramLabel = "C|FIRST:LAST",
            description =
                    "datapath, paths, graph, timeline, encoder: the cycle or step, or a range for a GIF or numbered files. Default: 0, bare, or the end for paths and encoder.")
    @Nullable
    String cycle;

    @Option(names = "--critical-path", description = "datapath: highlight it.")
    boolean criticalPath;

    @Option(
            names = "--llr",
            paramLabel = "LLRFILE",
            description = "datapath, paths, graph: the frame. Default: the seed's first at the design noise level.")
    @Nullable
    Path llr;

    @Option(
            names = "--frame",
            paramLabel = "I",
            description = "datapath, paths, graph: the frame's number in the simulation with this seed. Default: 0.")
    long frame;

    @Option(names = "--channel", paramLabel = "NAME", description = "polarisation: erasure (default) or awgn.")
    @Nullable
    String channel;

    @Option(
            names = "--noise",
            paramLabel = "X",
            description = "polarisation: the erasure probability, or sigma. Default: a capacity of 1/2.")
    @Nullable
    String noise;

    @Option(
            names = "--length",
            paramLabel = "N",
            description = "polarisation: up to 1024. Default: the code's, or 1024 with no FILE.")
    @Nullable
    String length;

    @Option(names = "--max-loss", paramLabel = "X", description = "front: as for search. Default: 2.")
    @Nullable
    String maxLoss;
}
