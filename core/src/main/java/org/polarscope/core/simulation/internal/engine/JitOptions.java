package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * HotSpot options that get the vector kernels compiled early. They change no result.
 *
 * <p>Until C2 has compiled a kernel, it runs the Vector API's fallback code, a hundred times slower. By default that code
 * becomes hot first, and the kernels queue behind it for over a second, though they take only about 10 ms each.
 */
public final class JitOptions {
    private static final String ENGINE = JitOptions.class.getPackageName() + ".";

    /** How the classes that hold kernels begin. Any other use of the Vector API would be compiled very late. */
    static final List<String> KERNELS = List.of(ENGINE + "Vector", ENGINE + "FloatDecoder", ENGINE + "ByteDecoder");

    private JitOptions() {}

    /** For a command: all other code must get a hundred times hotter than usual to join the kernels in C2's queue. */
    public static List<String> kernelsFirst() {
        return options(
                "0.0002",
                List.of(
                        "-XX:Tier4InvocationThreshold=500000",
                        "-XX:Tier4MinInvocationThreshold=60000",
                        "-XX:Tier4CompileThreshold=1500000",
                        "-XX:Tier4BackEdgeThreshold=4000000"));
    }

    /** For a window, whose own code needs C2 too. */
    public static List<String> kernelsEarly() {
        return options("0.02", List.of());
    }

    /** The scale brings the kernels' thresholds down to 100 calls or 300 rows. Other kinds of JVM get no options. */
    private static List<String> options(String scale, List<String> thresholds) {
        if (!System.getProperty("java.vm.name", "").endsWith("Server VM")) {
            return List.of();
        }
        List<String> options = new ArrayList<>(List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                // The JVM would echo each command on standard output.
                "-XX:CompileCommand=quiet",
                // C2 ignores a profile below this share of its thresholds. Without the Vector API's profiles it
                // boxes every vector, and the kernels stay slow for good.
                "-XX:ProfileMaturityPercentage=0"));
        options.addAll(thresholds);
        // Its caller is hot but seldom gets as far as the call, and on so cold a path C2 would box its vectors.
        options.add(command("dontinline", ENGINE + "VectorBuffer::bounce"));
        for (String prefix : KERNELS) {
            String kernels = prefix.concat("*::*");
            options.add(command("CompileThresholdScaling", kernels, scale));
            // The caller waits, instead of making more fallback code hot.
            options.add(command("BackgroundCompilation", kernels, "false"));
        }
        return options;
    }

    /** Not with +, whose first use would delay the launcher by tens of milliseconds. */
    private static String command(String... parts) {
        return "-XX:CompileCommand=".concat(String.join(",", parts));
    }
}
