package org.polarscope.core.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.polarscope.core.code.Block;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;

/** A program as a table to read. */
public final class Listing {
    private Listing() {}

    public static void write(Program program, Appendable out) throws IOException {
        Schedule schedule = new Schedule(program);
        String row = "%6s  %-10s  %6s  %6s  %6s  %11s\n";
        out.append(String.format(
                Locale.ROOT,
                row,
                "#",
                "op",
                "offset",
                "length",
                program.tree().profile().timeUnit() + "s",
                "ends at"));
        List<Instruction> instructions = program.instructions();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            Block block = instruction.block();
            out.append(String.format(
                    Locale.ROOT,
                    row,
                    i,
                    instruction.name(),
                    block.offset(),
                    block.length(),
                    instruction.cycles(),
                    schedule.cyclesBefore(i + 1)));
        }
        int overhead = program.tree().profile().overhead();
        if (overhead > 0) {
            out.append(String.format(Locale.ROOT, row, "", "overhead", "", "", overhead, program.cycles()));
        }
    }
}
