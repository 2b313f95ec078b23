package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;

public enum Method {
    TAL_VARDY("tal-vardy", "Tal-Vardy"),
    GAUSSIAN("gaussian", "Gaussian approximation"),
    BHATTACHARYYA("bhattacharyya", "Bhattacharyya"),
    FIVE_G("5g", "5G sequence"),
    BETA("beta", "β-expansion");

    private final String id;
    private final String label;

    Method(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public boolean dependsOnNoise() {
        return this != FIVE_G && this != BETA;
    }

    public static Method named(String id) {
        for (Method method : values()) {
            if (method.id.equalsIgnoreCase(id)) {
                return method;
            }
        }
        throw new BadInputException("Unknown construction method '" + id + "'. Use one of: "
                + Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", ")) + ".");
    }
}
