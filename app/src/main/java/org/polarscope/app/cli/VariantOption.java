package org.polarscope.app.cli;

import org.jspecify.annotations.Nullable;
import org.polarscope.core.io.CodeDocument;
import picocli.CommandLine.Option;

/** The option that makes a command work on one of a document's variants. */
final class VariantOption {
    @Option(names = "--variant", paramLabel = "NAME", description = "Use this variant's code and decoder.")
    private @Nullable String name;

    CodeDocument applyTo(CodeDocument document) {
        return name == null
                ? document
                : CodeCommand.withCode(document, document.variant(name).code()).withVariant(name);
    }
}
