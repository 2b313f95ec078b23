package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;

/** The first release's members of {@link ConstructionMethod}. */
@SuppressWarnings("ImmutableEnumChecker") // A method is immutable.
public enum Method {
    TAL_VARDY(ConstructionMethod.TAL_VARDY),
    GAUSSIAN(ConstructionMethod.GAUSSIAN),
    BHATTACHARYYA(ConstructionMethod.BHATTACHARYYA),
    FIVE_G(ConstructionMethod.FIVE_G),
    BETA(ConstructionMethod.BETA);

    final ConstructionMethod current;

    Method(ConstructionMethod current) {
        this.current = current;
    }

    /** The name in files and on the command line. */
    public String id() {
        return current.id();
    }

    public String label() {
        return current.label();
    }

    public boolean dependsOnNoise() {
        return current.dependsOnNoise();
    }

    public static Method named(String id) {
        for (Method method : values()) {
            if (method.id().equalsIgnoreCase(id)) {
                return method;
            }
        }
        throw new BadInputException("Unknown construction method '" + id + "'. Use one of: "
                + Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", ")) + ".");
    }
}
