package org.polarscope.app.figure.datapath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.machine.Access;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Signal;

/** Every bank as a heat strip, a stage to a row, with this step's reads and writes outlined. */
public record MemoryFigure(MachineState moment, Box box, double em) {
    public void draw(Surface surface) {
        TextStyle type = surface.type(Ink.MUTED);
        int root = moment.program().code().block().stage();
        heading(surface, "Channel, α", new Bank(Bank.Memory.CHANNEL, root));
        heading(
                surface,
                moment.program().code().n() <= 16 ? "x, β₀, β₁" : "Codeword, β₀, β₁",
                new Bank(Bank.Memory.CODEWORD, root));
        int every = (int) Math.ceil(0.98 * em / rowHeight());
        for (int stage = root; stage >= 0; stage -= every) {
            surface.text(
                    type.right(),
                    String.valueOf(1 << stage),
                    left() - 0.4 * em,
                    strip(new Bank(Bank.Memory.ALPHA, stage)).centreY());
        }
        moment.memories().forEach((bank, cells) -> drawBank(surface, bank, cells));
        moment.activity().reads().forEach(access -> outline(surface, access, Style.line(Ink.TEXT, 1.5)));
        moment.activity().writes().forEach(access -> outline(surface, access, Style.line(Ink.GOOD, 2.5)));

        double x = left();
        double y = box.bottom() - 0.7 * em;
        for (String name : List.of("read", "written", moment.values().areCertain() ? "erased" : "saturated")) {
            Box swatch = new Box(x, y - 0.35 * em, em, 0.7 * em);
            switch (name) {
                case "read" -> surface.rect(Style.line(Ink.TEXT, 1.5), swatch, 0);
                case "written" -> surface.rect(Style.line(Ink.GOOD, 2.5), swatch, 0);
                case "erased" -> surface.rect(Style.filled(moment.values().ink(0, 1)), swatch, 0);
                default -> {
                    surface.rect(Style.filled(Ink.POSITIVE), swatch, 0);
                    flag(surface, swatch);
                }
            }
            surface.text(type, name, x + 1.4 * em, y);
            x += 2.4 * em + surface.width(type, name);
        }
    }

    /** The cell under a point. */
    public Optional<String> describe(double x, double y) {
        Values values = moment.values();
        return moment.memories().entrySet().stream()
                .filter(entry -> strip(entry.getKey()).grown(1).contains(x, y))
                .findFirst()
                .map(entry -> {
                    Bank bank = entry.getKey();
                    int index = CellStrip.indexAt(strip(bank), entry.getValue().size(), x);
                    float value = entry.getValue().get(index);
                    String text = Float.isNaN(value)
                            ? "not written yet"
                            : bank.memory().holdsLlrs() ? values.llr(value) : String.valueOf((int) value);
                    return bank.memory().id() + "[" + bank.stage() + "][" + index + "]: " + text
                            + (values.isSaturated(bank, value) ? ", saturated" : "");
                });
    }

    private void drawBank(Surface surface, Bank bank, Signal cells) {
        Values values = moment.values();
        List<String> numbers = numbers(surface, bank, cells);
        surface.rect(Style.filled(Ink.GRID), strip(bank), 0);
        CellStrip.draw(
                surface, strip(bank), cells.size(), i -> values.isSaturated(bank, cells.get(i)) ? 1 : 0, (cell, i) -> {
                    float value = cells.get(i);
                    if (!Float.isNaN(value)) {
                        // Paler behind a number.
                        double depth = numbers.isEmpty() ? 1 : 0.45;
                        surface.rect(
                                Style.filled(
                                        bank.memory().holdsLlrs()
                                                ? values.ink(value, depth)
                                                : Ink.LILAC.tint(depth * (value == 1 ? 1 : 0.25))),
                                cell,
                                0);
                        if (values.isSaturated(bank, value)) {
                            flag(surface, cell);
                        }
                        if (!numbers.isEmpty()) {
                            surface.text(numberType(), numbers.get(i), cell.centreX(), cell.centreY());
                        }
                    }
                });
    }

    /** A bank's values with as many decimals as all its cells have room for, or none if that is not even one. */
    private List<String> numbers(Surface surface, Bank bank, Signal cells) {
        double room = strip(bank).width() / cells.size() - 2;
        for (int decimals = 2; decimals > 0 && room >= 0.5 * em && strip(bank).height() >= 0.85 * em; decimals--) {
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                float value = cells.get(i);
                texts.add(
                        Float.isNaN(value)
                                ? ""
                                : bank.memory().holdsLlrs()
                                        ? moment.values().brief(value, decimals)
                                        : String.valueOf((int) value));
            }
            if (texts.stream().allMatch(text -> surface.width(numberType(), text) <= room)) {
                return texts;
            }
        }
        return List.of();
    }

    private TextStyle numberType() {
        return TextStyle.of(0.85 * em, Ink.TEXT).centred();
    }

    private static void flag(Surface surface, Box cell) {
        surface.rect(Style.filled(Ink.SPC), new Box(cell.x(), cell.y(), cell.width(), cell.height() / 3), 0);
    }

    private void heading(Surface surface, String text, Bank bank) {
        surface.text(surface.type(Ink.MUTED), text, strip(bank).x(), box.y() + 0.7 * em);
    }

    private void outline(Surface surface, Access access, Style style) {
        Box strip = strip(access.bank());
        double cell = strip.width() / (1 << access.bank().stage());
        surface.rect(
                style,
                Box.between(
                        strip.x() + cell * access.from(), strip.y(), strip.x() + cell * access.to(), strip.bottom()),
                0);
    }

    private Box strip(Bank bank) {
        // A short code's LLRs take the room that their numbers need.
        double split =
                left() + (box.right() - left()) * (moment.program().code().n() <= 16 ? 0.74 : 0.5);
        double half = box.right() - split;
        double y = box.y()
                + 1.6 * em
                + rowHeight() * (moment.program().code().block().stage() - bank.stage());
        double height = Math.max(1, rowHeight() - 2);
        return switch (bank.memory()) {
            case CHANNEL, ALPHA -> new Box(left(), y, split - left() - 0.6 * em, height);
            case CODEWORD -> new Box(split, y, half, height);
            case BETA_LEFT -> new Box(split, y, half / 2 - 2, height);
            case BETA_RIGHT -> new Box(split + half / 2 + 2, y, half / 2 - 2, height);
        };
    }

    private double left() {
        return box.x()
                + (0.5 + 0.64 * String.valueOf(moment.program().code().n()).length()) * em;
    }

    private double rowHeight() {
        return Math.max(
                1,
                Math.min(
                        2 * em,
                        (box.height() - 3.2 * em)
                                / (moment.program().code().block().stage() + 1)));
    }
}
