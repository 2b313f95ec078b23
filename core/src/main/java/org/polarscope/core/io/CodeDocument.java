package org.polarscope.core.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.tree.DecoderProfile;

/** A code with the work around it. Everything but the code is optional. */
public final class CodeDocument {
    private record Parts(
            PolarCode code,
            PolarCode baseline,
            String name,
            String description,
            @Nullable Design design,
            @Nullable DecoderProfile decoder) {}

    private final Parts parts;

    private CodeDocument(Parts parts) {
        if (parts.code.n() != parts.baseline.n()) {
            throw new BadInputException(
                    "The code has N = " + parts.code.n() + ", but its baseline has " + parts.baseline.n() + ".");
        }
        this.parts = parts;
    }

    /** A document whose baseline is the code itself. */
    public static CodeDocument of(PolarCode code) {
        return new CodeDocument(new Parts(code, code, "", "", null, null));
    }

    public PolarCode code() {
        return parts.code;
    }

    /** The code that this one is compared with. */
    public PolarCode baseline() {
        return parts.baseline;
    }

    public String name() {
        return parts.name;
    }

    public String description() {
        return parts.description;
    }

    public Optional<Design> design() {
        return Optional.ofNullable(parts.design);
    }

    /** The stated design, or else Tal-Vardy at a typical noise level for the baseline. */
    public Design designOrTypical() {
        return design().orElseGet(() -> Design.typical(Method.TAL_VARDY, parts.code.n(), parts.baseline.k()));
    }

    public Optional<DecoderProfile> decoder() {
        return Optional.ofNullable(parts.decoder);
    }

    public CodeDocument withCode(PolarCode code) {
        return new CodeDocument(
                new Parts(code, parts.baseline, parts.name, parts.description, parts.design, parts.decoder));
    }

    public CodeDocument withBaseline(PolarCode baseline) {
        return new CodeDocument(
                new Parts(parts.code, baseline, parts.name, parts.description, parts.design, parts.decoder));
    }

    public CodeDocument withName(String name, String description) {
        return new CodeDocument(new Parts(parts.code, parts.baseline, name, description, parts.design, parts.decoder));
    }

    public CodeDocument withDesign(Design design) {
        return new CodeDocument(
                new Parts(parts.code, parts.baseline, parts.name, parts.description, design, parts.decoder));
    }

    public CodeDocument withDecoder(DecoderProfile decoder) {
        return new CodeDocument(
                new Parts(parts.code, parts.baseline, parts.name, parts.description, parts.design, decoder));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeDocument document && parts.equals(document.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
