package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.polarscope.core.code.Bits;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Encode a payload: k bits, less those of any CRC. It prints the bits that are sent, and with --json every stage.")
final class EncodeCommand extends CodeCommand {
    @Option(names = "--data", required = true, paramLabel = "BITS", description = "The payload, such as 0110.")
    private String data = "";

    @Option(names = "--non-systematic", description = "Put the data in u instead of in the codeword.")
    private boolean nonSystematic;

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        Framing framing = document.link().framing();
        unused().always("encoding needs no decoder", unused().of("decoder"));
        unused().when(!framing.isSystematic(), "5G blocks and PAC codes are never systematic", "--non-systematic");

        Link link = document.link().withFraming(nonSystematic ? framing.inU() : framing);
        List<Stage> stages = link.stages(Bits.parse(data));
        if (!json) {
            printf("%s\n", Bits.format(stages.get(stages.size() - 1).bits()));
            return;
        }
        ObjectNode result = object();
        stages.forEach(stage -> result.put(stage.key(), Bits.format(stage.bits())));
        framing.matching().ifPresent(sent -> {
            result.put("n", sent.n()).put("mode", sent.mode().id());
            ArrayNode information = result.putArray("information");
            ArrayNode checks = result.putArray("parityChecks");
            for (int bit : link.code().information()) {
                (link.role(bit) == Role.PARITY_CHECK ? checks : information).add(bit);
            }
        });
        if (framing.nr().isPresent()) {
            result.put("standard", !framing.departsFromStandard(document.code()));
        }
        print(result);
    }
}
