package org.polarscope.app.figure.bits;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.code.Block;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.Role;
import org.polarscope.core.link.Link;

/** The marks that tell a bit's role in the strip and the plot, without colour. Plain frozen and payload bits have none. */
public final class RoleMarks {
    /**
     * @param band where a stripe crosses a cell too narrow for the letter, from 0 at its top to 1 at its foot
     * @param symbol the character most like its mark in the plot
     */
    private record RoleMark(String name, String letter, boolean onDark, double band, String symbol) {}

    private RoleMarks() {}

    private static RoleMark look(Role role) {
        return switch (role) {
            case FROZEN -> new RoleMark("frozen", "", false, 0, "");
            case PAYLOAD -> new RoleMark("payload", "", true, 0, "");
            case PADDING -> new RoleMark("padding", "0", true, 0.8, "▼");
            case CRC -> new RoleMark("CRC", "C", true, 0.5, "■");
            case PARITY_CHECK -> new RoleMark("parity check", "P", true, 0.2, "▲");
            case PUNCTURED -> new RoleMark("frozen by puncturing", "×", false, 0.25, "×");
            case SHORTENED -> new RoleMark("shortened", "S", false, 0.75, "|");
        };
    }

    public static boolean isMarked(Role role) {
        return !look(role).letter.isEmpty();
    }

    public static String name(Role role) {
        return look(role).name;
    }

    /** The marked roles that some bit of a block has. */
    public static List<Role> in(Link link, Block block) {
        return link.framing().equals(Framing.BARE)
                ? List.of()
                : IntStream.range(block.offset(), block.end())
                        .mapToObj(link::role)
                        .distinct()
                        .sorted()
                        .filter(RoleMarks::isMarked)
                        .toList();
    }

    /** Such as " · C: CRC". */
    public static String stripKey(Link link, Block block) {
        return in(link, block).stream()
                .map(role -> " · " + look(role).letter + ": " + name(role))
                .collect(Collectors.joining());
    }

    /** Such as " · ■ CRC". */
    public static String plotKey(Link link) {
        return in(link, link.code().block()).stream()
                .map(role -> " · " + look(role).symbol + " " + name(role))
                .collect(Collectors.joining());
    }

    /** A legend's sample of a cell, with its mark. */
    public static void drawSample(Surface surface, Role role, Box cell) {
        surface.rect(
                Style.filled(look(role).onDark ? Ink.INFORMATION : Ink.FROZEN)
                        .outlined(Ink.MIXED, surface.hairline() / 2),
                cell,
                0);
        drawInCell(surface, role, cell);
    }

    static void drawInCell(Surface surface, Role role, Box cell) {
        RoleMark look = look(role);
        Ink ink = look.onDark ? Ink.FROZEN : Ink.INFORMATION;
        if (!isMarked(role)) {
            return;
        }
        if (cell.width() >= 0.75 * surface.em() && cell.height() >= 0.9 * surface.em()) {
            surface.text(surface.type(ink).centred(), look.letter, cell.centreX(), cell.centreY());
        } else {
            surface.rect(
                    Style.filled(ink),
                    new Box(cell.x(), cell.y() + (look.band - 0.1) * cell.height(), cell.width(), 0.2 * cell.height()),
                    0);
        }
    }

    /** It hides the plain dot beneath. */
    public static void drawInPlot(Surface surface, Role role, double x, double y, double radius) {
        Style solid = Style.filled(Ink.INFORMATION);
        Style thin = Style.line(Ink.PLOT_MARK, surface.hairline());
        double reach = 1.6 * radius;
        switch (role) {
            case FROZEN, PAYLOAD -> {}
            case CRC -> surface.rect(Style.filled(Ink.ACCENT), new Box(x, y, 0, 0).grown(1.15 * radius), 0);
            case PARITY_CHECK ->
                surface.path(
                        Style.filled(Ink.GOOD),
                        true,
                        x,
                        y - 1.4 * reach,
                        x + 1.2 * reach,
                        y + 0.7 * reach,
                        x - 1.2 * reach,
                        y + 0.7 * reach);
            case PADDING ->
                surface.path(
                        solid,
                        true,
                        x,
                        y + 1.4 * reach,
                        x + 1.2 * reach,
                        y - 0.7 * reach,
                        x - 1.2 * reach,
                        y - 0.7 * reach);
            case PUNCTURED -> {
                surface.line(thin, x - reach, y - reach, x + reach, y + reach);
                surface.line(thin, x - reach, y + reach, x + reach, y - reach);
            }
            case SHORTENED -> surface.line(thin, x, y - 1.4 * reach, x, y + 1.4 * reach);
        }
    }
}
