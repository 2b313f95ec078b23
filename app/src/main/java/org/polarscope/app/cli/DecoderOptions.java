package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Profiles;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that choose a decoder. P and the decoder's settings are kept as text, since {@code figure sweep} takes lists of them. */
final class DecoderOptions {
    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description =
                    "sc, ssc, four-node, type-i-v, fast-ssc, low-rate, scl, fast-sscl, sc-flip, or a profile file. Default: the document's, or low-rate.")
    private @Nullable String decoder;

    @Option(
            names = "--parallelism",
            paramLabel = "P",
            description = "LLRs read in a cycle. Default: the document's, or 512.")
    private @Nullable String parallelism;

    @Option(names = "--clock", paramLabel = "MHZ", description = "Default: the document's, or 103.")
    private @Nullable Double clockMHz;

    @Mixin
    private CommandSpec settings = declareSettings();

    private static CommandSpec declareSettings() {
        CommandSpec flags = CommandSpec.create();
        for (DecoderSetting setting : DecoderSettings.all()) {
            flags.addOption(OptionSpec.builder("--" + setting.id())
                    .type(String.class)
                    .paramLabel(setting.symbol())
                    .description("For " + DecoderSettings.owners(setting) + ": the " + setting.name() + ", "
                            + setting.range() + ". Default: the document's, or " + DecoderSettings.usual(setting) + ".")
                    .build());
        }
        return flags;
    }

    private Optional<String> given(DecoderSetting setting) {
        return Optional.ofNullable(settings.findOption(setting.id()).<String>getValue());
    }

    boolean areGiven() {
        return DecoderSettings.all().stream().anyMatch(setting -> given(setting).isPresent())
                || decoder != null
                || parallelism != null
                || clockMHz != null;
    }

    DecoderProfile profile(CodeDocument document) {
        DecoderProfile profile = document.decoder().orElse(DecoderProfile.LOW_RATE);
        if (decoder != null) {
            profile = named(decoder, profile);
        }
        for (DecoderSetting setting : DecoderSettings.all()) {
            Optional<String> text = given(setting);
            if (text.isPresent()) {
                profile = profile.withSetting(setting, Numbers.parseInt(text.get(), "--" + setting.id()));
            }
        }
        document.link().withDecoder(profile).checkDecoder();
        document.link().withDecoder(profile).missingCrc().ifPresent(reason -> {
            throw new BadInputException(reason + " Choose another --decoder, or add one with convert --crc.");
        });
        profile = profile.withParityChecks(document.link().framing().parityChecks());
        profile.checkLength(document.code().n());
        profile =
                parallelism == null ? profile : profile.withParallelism(Numbers.parseInt(parallelism, "--parallelism"));
        return clockMHz == null ? profile : profile.withClockMHz(clockMHz);
    }

    /** A built-in decoder keeps the present one's P and clock. */
    static DecoderProfile named(String name, DecoderProfile present) {
        boolean builtIn = DecoderProfile.all().stream().map(DecoderProfile::id).anyMatch(name::equalsIgnoreCase);
        return !builtIn && Subcommand.isPath(name)
                ? Profiles.read(Path.of(name))
                : DecoderProfile.named(name).replacing(present);
    }
}
