package org.polarscope.core.io;

import java.io.IOException;
import org.polarscope.core.io.internal.waveforms.ValueChangeDump;
import org.polarscope.core.machine.Machine;

/**
 * A frame's run as an IEEE 1364 value change dump. Cycle c starts at the clock's rising edge, c periods in. A bus has
 * lane 0 in its lowest bits, and is x where it is idle.
 */
public final class Vcd {
    private Vcd() {}

    /** Moves the machine to its end. */
    public static void write(Machine machine, Appendable out) throws IOException {
        ValueChangeDump.write(machine, out);
    }
}
