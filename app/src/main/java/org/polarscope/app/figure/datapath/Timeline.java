package org.polarscope.app.figure.datapath;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.code.Block;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.internal.nodes.LaterNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** The program along its cycles, coloured by kind of operation, with each kind's total beneath. */
public record Timeline(Schedule schedule, Box bar) {
    /** The kinds of operation that get a colour. */
    @SuppressWarnings("ImmutableEnumChecker") // Ink is an immutable record.
    public enum Group {
        F("F", Ink.ACCENT),
        G("G", Ink.TEAL),
        COMBINE("Combine", Ink.MIXED),
        SIGN("Sign, R1, 01", Ink.TEXT),
        SPC("SPC", Ink.SPC),
        REP("Rep family", Ink.REP),
        TYPES("Types I to V", Ink.CHANGED),
        CUSTOM("Custom leaves", Ink.LILAC),
        RATE_0("Rate-0", Ink.MIXED),
        RATE_1("Bits and rate-1", Ink.TEXT),
        OVERHEAD("overhead", Ink.DANGER);

        private final String label;
        private final Ink ink;

        Group(String label, Ink ink) {
            this.label = label;
            this.ink = ink;
        }

        public Ink ink() {
            return ink;
        }

        /** Of an instruction, or of the overhead after the last. */
        public static Group of(Program program, int index) {
            if (index == program.instructions().size()) {
                return OVERHEAD;
            }
            Operation operation = program.operations().get(index);
            if (LaterNodes.TYPES.stream().flatMap(NodeKind::operations).anyMatch(operation::equals)) {
                return TYPES;
            }
            Instruction instruction = program.instructions().get(index);
            Block block = instruction.block();
            if (operation.cost().forks() >= 0) {
                int information = program.code().count(block.offset(), block.length());
                if (information == 0 || information == block.length()) {
                    return information == 0 ? RATE_0 : RATE_1;
                }
                return information == 1 ? REP : SPC;
            }
            return switch (operation.route()) {
                case F -> F;
                case G -> G;
                case COMBINE -> COMBINE;
                case BEHIND_G, LEAF -> of(operation.unit().orElseThrow());
            };
        }

        private static Group of(Unit unit) {
            return Map.of(
                            Unit.SIGN,
                            SIGN,
                            Unit.ZERO_ONE,
                            SIGN,
                            Unit.SPC,
                            SPC,
                            Unit.REP,
                            REP,
                            Unit.REP1,
                            REP,
                            Unit.REP_SPC,
                            REP)
                    .getOrDefault(unit, CUSTOM);
        }
    }

    /** The position of the end of a cycle. */
    public double x(double cycle) {
        return bar.x() + bar.width() * cycle / Math.max(1, schedule.program().cycles());
    }

    /** 0 to the left of the bar. */
    public int cycleAt(double x) {
        int cycles = schedule.program().cycles();
        return Math.max(0, Math.min(cycles, (int) Math.ceil((x - bar.x()) / bar.width() * cycles)));
    }

    /** Where instructions are thinner than a line, one stands for its neighbours. */
    public void drawBar(Surface surface) {
        surface.rect(Style.filled(Ink.GRID), bar, 0);
        List<Instruction> instructions = schedule.program().instructions();
        double from = bar.x();
        for (int i = 0; i <= instructions.size(); i++) {
            double to = x(
                    i < instructions.size()
                            ? schedule.cyclesBefore(i + 1)
                            : schedule.program().cycles());
            if (to - from >= surface.hairline()) {
                Group group = Group.of(schedule.program(), i);
                double gap = to - from > 4 * surface.hairline() ? 0.7 * surface.hairline() : 0;
                surface.rect(Style.filled(group.ink), Box.between(from, bar.y(), to - gap, bar.bottom()), 0);
                from = to;
            }
        }
    }

    /** Returns the height of its rows. */
    public double drawLegend(Surface surface, double top) {
        Map<Group, Integer> totals = new EnumMap<>(Group.class);
        List<Instruction> instructions = schedule.program().instructions();
        for (int i = 0; i < instructions.size(); i++) {
            totals.merge(Group.of(schedule.program(), i), instructions.get(i).cycles(), Integer::sum);
        }
        totals.put(Group.OVERHEAD, schedule.program().tree().profile().overhead());
        totals.values().removeIf(cycles -> cycles == 0);
        double em = surface.em();
        TextStyle type = surface.type(Ink.MUTED);
        double x = bar.x();
        double y = top + 0.8 * em;
        for (Map.Entry<Group, Integer> total : totals.entrySet()) {
            String text = total.getKey().label + ": " + total.getValue();
            double width = 1.1 * em + surface.width(type, text);
            if (x > bar.x() && x + width > bar.right()) {
                x = bar.x();
                y += 1.4 * em;
            }
            surface.rect(Style.filled(total.getKey().ink), new Box(x, y - 0.4 * em, 0.8 * em, 0.8 * em), 0);
            surface.text(type, text, x + 1.1 * em, y);
            x += width + 1.2 * em;
        }
        return y + 0.7 * em - top;
    }

    public void drawPlayhead(Surface surface, int cycle) {
        double x = cycle == 0 ? bar.x() : x(cycle - 0.5);
        double size = 0.5 * surface.em();
        surface.rect(
                Style.filled(Ink.TEXT).outlined(Ink.PAPER, surface.hairline()),
                new Box(x - size / 3, bar.y() - size / 2, 2 * size / 3, bar.height() + size),
                size / 4);
        surface.path(
                Style.filled(Ink.TEXT),
                true,
                x - size,
                bar.y() - 1.3 * size,
                x + size,
                bar.y() - 1.3 * size,
                x,
                bar.y());
    }
}
