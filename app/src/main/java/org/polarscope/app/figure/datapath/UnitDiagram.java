package org.polarscope.app.figure.datapath;

import static org.polarscope.app.figure.datapath.DiagramBuilder.live;
import static org.polarscope.app.figure.datapath.DiagramBuilder.row;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** The processing unit of Giard et al., with only the blocks that the decoder has. */
final class UnitDiagram {
    private static final double PITCH = 37;
    private static final double ALPHA_BUS = 150;
    private static final double G_BUS = 286;
    private static final double BLOCKS = 316;
    private static final double OUTPUTS = 868;

    private record PlacedUnit(String label, Wire output, UnitLook look, Predicate<Activity> busy) {}

    private final DiagramBuilder draft = new DiagramBuilder(activity -> true);
    private final DecoderProfile decoder;
    private final List<PlacedUnit> leaves;
    private final List<PlacedUnit> behindG;

    /** The heights of G's two inputs and its output. */
    private final double bitsY;

    private final double alphaY;
    private final double gY;

    private UnitDiagram(Program program) {
        decoder = program.tree().profile();
        leaves = parts(program, Operation.Route.LEAF, UnitLook.BEFORE_M2);
        behindG = parts(program, Operation.Route.BEHIND_G, UnitLook.BEHIND_G);
        bitsY = leafY(leaves.size()) + 46;
        alphaY = bitsY + 2 * PITCH;
        gY = bitsY + PITCH;
    }

    static Diagram of(Program program) {
        UnitDiagram unit = new UnitDiagram(program);
        unit.drawLlrPath();
        unit.drawCombine(unit.drawLeaves());
        return unit.draft.finish(OUTPUTS + 38, Math.max(unit.alphaY + 54, unit.behindY(unit.behindG.size()) + 38));
    }

    private void drawLlrPath() {
        Box alpha = draft.port("α", 4, alphaY, live(Wire.ALPHA));
        Box m0 = draft.mux(Mux.M0, 68, bitsY - 15, bitsY + 15);
        draft.wire(Wire.ZERO, 0, draft.port("0", 4, bitsY - 15, live(Wire.ZERO)).right(), bitsY - 15)
                .into(Mux.M0, m0)
                .critical(hasCriticalPath());
        draft.wire(
                        Wire.BETA0,
                        0,
                        draft.port("β₀", 4, bitsY + 15, live(Wire.BETA0)).right(),
                        bitsY + 15)
                .into(Mux.M0, m0);
        Box g = draft.block("G", Box.between(200, bitsY - 14, 244, alphaY + 14), Ink.TEAL, live(Wire.G));
        draft.wire(Wire.M0, 1, m0.right(), bitsY)
                .across(g.x())
                .when(live(Wire.G))
                .critical(hasCriticalPath())
                .taggedAt(40, 146, bitsY - 48);
        draft.wire(Wire.ALPHA, 1, alpha.right(), alphaY)
                .across(g.x())
                .when(live(Wire.G))
                .critical(hasCriticalPath())
                .taggedAt(4, 184, alphaY + 22);

        Box f = draft.block("F", row(BLOCKS, 26), Ink.ACCENT, live(Wire.F));
        Box m1 = draft.mux(Mux.M1, 620, 26, 60);
        fromAlpha(f, live(Wire.F));
        draft.wire(Wire.F, 2, f.right(), 26).into(Mux.M1, m1).tagged(f.right(), m1.x());
        draft.wire(Wire.G, 2, g.right(), gY)
                .across(G_BUS)
                .along(60)
                .into(Mux.M1, m1)
                .tagged(f.right(), m1.x());
        output("α′", Wire.ALPHA_OUT, m1.right(), m1.centreY()).tagged(m1.right(), OUTPUTS);
    }

    /** Returns m2, whose last input is left for Combine. */
    private Box drawLeaves() {
        Box m2 = draft.mux(Mux.M2, 742, leafY(0), leafY(leaves.size()) - 8);
        for (int i = 0; i < leaves.size(); i++) {
            PlacedUnit leaf = leaves.get(i);
            Box box = draft.block(
                    leaf.label,
                    row(BLOCKS, leafY(i)),
                    leaf.look.ink(),
                    leaf.busy,
                    leaf.look.inside().filter(sheet -> sheet.existsIn(decoder)));
            fromAlpha(box, leaf.busy.and(live(Wire.ALPHA)));
            draft.wire(leaf.output, 2, box.right(), leafY(i))
                    .when(leaf.busy)
                    .into(Mux.M2, m2)
                    .tagged(box.right(), 596);
        }
        output("β₀′", Wire.BETA0_OUT, m2.right(), m2.centreY())
                .critical(hasCriticalPath())
                .tagged(m2.right(), OUTPUTS + 4);
        return m2;
    }

    private void drawCombine(Box m2) {
        double beta1Y = behindY(behindG.size());
        // With nothing behind G there is nothing to choose, and β1 goes straight to Combine.
        boolean chooses = !behindG.isEmpty();
        Box m3 = chooses ? draft.mux(Mux.M3, 520, behindY(0), beta1Y) : new Box(520, beta1Y, 0, 0);
        for (int i = 0; i < behindG.size(); i++) {
            PlacedUnit unit = behindG.get(i);
            boolean critical = unit.output == Wire.G_REP_SPC;
            Box box = draft.block(unit.label, row(BLOCKS, behindY(i)), unit.look.ink(), unit.busy, unit.look.inside());
            draft.wire(Wire.G, 2, 244, gY)
                    .across(G_BUS)
                    .along(behindY(i))
                    .across(box.x())
                    .when(unit.busy)
                    .critical(critical)
                    .taggedAt(170, G_BUS, alphaY + 42);
            draft.wire(unit.output, 3, box.right(), behindY(i))
                    .into(Mux.M3, m3)
                    .critical(critical)
                    .tagged(box.right(), m3.x());
        }
        Box beta1 = draft.port("β₁", 374, beta1Y, live(Wire.BETA1));
        DiagramBuilder.WirePath right =
                draft.wire(Wire.BETA1, 3, beta1.right(), beta1Y).tagged(beta1.right(), m3.x());

        double leftY = bitsY - 34;
        Box combine = draft.block(
                "Combine", Box.between(620, leftY - 14, 700, m3.centreY() + 20), Ink.MUTED, live(Wire.COMBINE));
        draft.wire(Wire.M0, 4, 68 + DiagramBuilder.MUX_WIDTH, bitsY)
                .across(166)
                .along(leftY)
                .across(combine.x())
                .when(live(Wire.COMBINE))
                .tagged(400, combine.x());
        if (chooses) {
            right.into(Mux.M3, m3);
            draft.wire(Wire.M3, 4, m3.right(), m3.centreY()).across(combine.x()).critical(hasCriticalPath());
        } else {
            right.across(combine.x());
        }
        draft.wire(Wire.COMBINE, 5, combine.right(), combine.centreY())
                .across(720)
                .along(leafY(leaves.size()) - 8)
                .into(Mux.M2, m2)
                .critical(hasCriticalPath());
        output("β₁′", Wire.BETA1_OUT, combine.right(), combine.centreY())
                .taggedAt(724, OUTPUTS, combine.centreY() + 14);
    }

    private void fromAlpha(Box block, Predicate<Activity> busy) {
        draft.wire(Wire.ALPHA, 1, 22, alphaY)
                .across(ALPHA_BUS)
                .along(block.centreY())
                .across(block.x())
                .when(busy)
                .taggedAt(4, 184, alphaY + 22);
    }

    private DiagramBuilder.WirePath output(String label, Wire wire, double x, double y) {
        return draft.wire(wire, 6, x, y)
                .across(draft.port(label, OUTPUTS, y, live(wire)).x());
    }

    /** The paper gives the critical path only for its own decoder, where it runs through 0RepSPC. */
    private boolean hasCriticalPath() {
        return decoder.has(FusedNodes.ZERO_REP_SPC);
    }

    private static double leafY(int index) {
        return 104 + PITCH * index;
    }

    private double behindY(int index) {
        return bitsY + PITCH * index;
    }

    /** One for each block on a route. Custom leaves share one, and hardware has a Sign of α only if the program needs it. */
    private static List<PlacedUnit> parts(Program program, Operation.Route route, List<Unit> order) {
        DecoderProfile decoder = program.tree().profile();
        Map<String, PlacedUnit> byLabel = new LinkedHashMap<>();
        decoder.nodes().kinds().stream()
                .flatMap(NodeKind::operations)
                .filter(operation -> operation.route() == route)
                .sorted(Comparator.comparingInt(
                        operation -> place(operation.unit().orElseThrow(), order)))
                .forEachOrdered(operation -> {
                    Unit unit = operation.unit().orElseThrow();
                    boolean outside = Wire.of(operation) == Wire.DIRECT_SIGN && !decoder.isTextbook();
                    if (!outside || program.operations().contains(operation)) {
                        byLabel.putIfAbsent(
                                unit.label(),
                                new PlacedUnit(
                                        unit.label() + (outside ? " †" : ""),
                                        Wire.of(operation),
                                        UnitLook.of(unit),
                                        activity -> activity.operation()
                                                .filter(running -> running.route() == route)
                                                .flatMap(Operation::unit)
                                                .filter(running ->
                                                        running.label().equals(unit.label()))
                                                .isPresent()));
                    }
                });
        return List.copyOf(byLabel.values());
    }

    private static int place(Unit unit, List<Unit> order) {
        return order.contains(unit) ? order.indexOf(unit) : order.size() + (unit.equals(Unit.SIGN) ? 1 : 0);
    }

    /** How a block of the processing unit is drawn. */
    private record UnitLook(Ink ink, Optional<DiagramKind> inside) {
        /** From the top of the diagram down. Any other block comes after these. */
        static final List<Unit> BEFORE_M2 = List.of(Unit.REP, Unit.REP1, Unit.REP_SPC, Unit.ZERO_ONE, Unit.SPC);

        static final List<Unit> BEHIND_G = List.of(Unit.SIGN, Unit.SPC, Unit.REP_SPC, Unit.ZERO_ONE);

        private static final Map<Unit, UnitLook> LOOKS = Map.of(
                Unit.SIGN, new UnitLook(Ink.MUTED, Optional.empty()),
                Unit.ZERO_ONE, new UnitLook(Ink.MUTED, Optional.empty()),
                Unit.REP, new UnitLook(Ink.GOOD, Optional.empty()),
                Unit.REP1, new UnitLook(Ink.GOOD, Optional.of(DiagramKind.REP1)),
                Unit.REP_SPC, new UnitLook(Ink.LILAC, Optional.of(DiagramKind.REP_SPC)),
                Unit.SPC, new UnitLook(Ink.CHANGED, Optional.of(DiagramKind.SPC)));

        static UnitLook of(Unit unit) {
            return LOOKS.getOrDefault(unit, new UnitLook(Ink.TEAL, Optional.empty()));
        }
    }
}
