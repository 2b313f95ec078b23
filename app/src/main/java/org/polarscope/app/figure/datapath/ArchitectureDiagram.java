package org.polarscope.app.figure.datapath;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Access;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Step;
import org.polarscope.core.machine.Wire;

/** The memories, buffers, routers, loader and controller around the processing unit, after Giard et al. */
final class ArchitectureDiagram {
    private static final double LEFT = 20;
    private static final double MIDDLE = 330;
    private static final double BUFFERS = 488;
    private static final double PORTS = 520;

    private final DiagramBuilder draft = new DiagramBuilder(activity -> true);

    private ArchitectureDiagram() {}

    static Diagram build() {
        return new ArchitectureDiagram().draw();
    }

    private Diagram draw() {
        Predicate<Activity> loading = activity -> activity.step().phase() == Step.Phase.LOADED;
        Predicate<Activity> running = activity -> activity.instruction().isPresent();
        Predicate<Activity> readsChannel = touches(Activity::reads, Bank.Memory.CHANNEL);
        Predicate<Activity> readsAlpha = touches(Activity::reads, Bank.Memory.ALPHA);
        Predicate<Activity> writesAlpha = touches(Activity::writes, Bank.Memory.ALPHA);
        Predicate<Activity> readsBeta =
                touches(Activity::reads, Bank.Memory.BETA_LEFT).or(touches(Activity::reads, Bank.Memory.BETA_RIGHT));
        Predicate<Activity> writesBeta =
                touches(Activity::writes, Bank.Memory.BETA_LEFT).or(touches(Activity::writes, Bank.Memory.BETA_RIGHT));
        Predicate<Activity> writesCodeword = touches(Activity::writes, Bank.Memory.CODEWORD);
        Predicate<Activity> done = activity -> activity.step().phase() == Step.Phase.OVERHEAD
                && activity.step().part() == activity.step().parts() - 1;

        Box alphaRam = draft.block("α-RAM", cell(LEFT, 0), Ink.ACCENT, readsAlpha.or(writesAlpha));
        Box alphaRouter = draft.block("α-Router", cell(LEFT, 1), Ink.ACCENT, DiagramBuilder.live(Wire.ALPHA));
        Box unit = draft.block("Processing unit", cell(LEFT, 2), Ink.MUTED, running, Optional.of(DiagramKind.UNIT));
        Box betaRouter = draft.block(
                "β-Router", cell(LEFT, 3), Ink.LILAC, readsBeta.or(writesBeta).or(writesCodeword));
        Box betaRam = draft.block("β-RAM", cell(LEFT, 4), Ink.LILAC, readsBeta.or(writesBeta));
        Box channelRam = draft.block("Channel RAM", cell(MIDDLE, 0), Ink.ACCENT, loading.or(readsChannel));
        Box loader = draft.block("Channel loader", cell(MIDDLE, 1), Ink.ACCENT, loading);
        Box controller = draft.block("Controller", cell(MIDDLE, 2), Ink.MUTED, activity -> true);
        Box instructions = draft.block("Instruction RAM", cell(MIDDLE, 3), Ink.GOOD, loading.or(running));
        Box codeword = draft.block("Codeword RAM", cell(MIDDLE, 4), Ink.LILAC, writesCodeword.or(done));

        Box input = draft.block("Input buffer", cell(BUFFERS, 0), Ink.ACCENT, loading);
        Box output = draft.block("Output buffer", cell(BUFFERS, 4), Ink.LILAC, done);

        plain(0, draft.port("Channel", PORTS, loader.centreY(), loading).x(), loader.centreY(), loading)
                .across(loader.right());
        plain(
                        0,
                        draft.port("Instructions", PORTS, instructions.centreY(), loading)
                                .x(),
                        instructions.centreY(),
                        loading)
                .across(instructions.right());
        plain(0, codeword.right(), codeword.centreY(), done).across(output.x());
        Box estimate = draft.port("Estimate", PORTS, output.y() - 32, done);
        plain(1, estimate.centreX(), output.y(), done).along(estimate.bottom());
        plain(0, controller.centreX(), controller.y(), loading).along(loader.bottom());
        plain(1, loader.centreX(), loader.y(), loading)
                .along(loader.y() - 20)
                .across(input.centreX())
                .along(input.bottom());
        plain(2, input.x(), input.centreY(), loading).across(channelRam.right());
        plain(0, instructions.centreX(), instructions.y(), running).along(controller.bottom());
        plain(1, controller.x(), controller.centreY(), running).across(unit.right());

        double in = LEFT + 22;
        double out = unit.right() - 44;
        draft.wire(Wire.ALPHA, 2, channelRam.x(), channelRam.centreY())
                .across(290)
                .along(alphaRouter.centreY())
                .across(alphaRouter.right())
                .when(readsChannel);
        draft.wire(Wire.ALPHA, 2, in, alphaRam.bottom()).along(alphaRouter.y()).when(readsAlpha);
        draft.wire(Wire.ALPHA, 3, in, alphaRouter.bottom()).along(unit.y()).taggedAt(in + 4, out - 4, unit.y() - 22);
        draft.wire(Wire.ALPHA_OUT, 4, out, unit.y())
                .along(alphaRouter.bottom())
                .taggedAt(out + 4, MIDDLE, unit.y() - 22);
        draft.wire(Wire.ALPHA_OUT, 5, out, alphaRouter.y()).along(alphaRam.bottom());
        plain(2, in, betaRam.y(), readsBeta).along(betaRouter.bottom());
        draft.wire(Wire.BETA0, 3, in - 10, betaRouter.y()).along(unit.bottom());
        draft.wire(Wire.BETA1, 3, in + 10, betaRouter.y())
                .along(unit.bottom())
                .taggedAt(in + 14, out - 4, unit.bottom() + 22);
        draft.wire(Wire.BETA0_OUT, 4, out, unit.bottom())
                .along(betaRouter.y())
                .taggedAt(out + 26, MIDDLE, unit.bottom() + 22);
        draft.wire(Wire.BETA1_OUT, 4, out + 20, unit.bottom())
                .along(betaRouter.y())
                .taggedAt(out + 26, MIDDLE, unit.bottom() + 22);
        plain(5, out, betaRouter.bottom(), writesBeta).along(betaRam.y());
        plain(5, betaRouter.right(), betaRouter.centreY(), writesCodeword)
                .across(290)
                .along(codeword.centreY())
                .across(codeword.x());
        return draft.finish(640, codeword.bottom() + 10);
    }

    private DiagramBuilder.WirePath plain(int depth, double x, double y, Predicate<Activity> active) {
        return draft.route(Optional.empty(), depth, x, y).when(active);
    }

    private static Box cell(double x, int row) {
        return new Box(x, 10 + 82 * row, x == LEFT ? 210 : 130, 38);
    }

    private static Predicate<Activity> touches(Function<Activity, List<Access>> accesses, Bank.Memory memory) {
        return activity -> accesses.apply(activity).stream()
                .anyMatch(access -> access.bank().memory() == memory);
    }
}
