package org.polarscope.app.cli;

import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Encode k data bits.")
final class EncodeCommand extends CodeCommand {
    @Option(names = "--data", required = true, paramLabel = "BITS", description = "k bits, such as 0110.")
    private String data = "";

    @Option(names = "--non-systematic", description = "Put the data in u instead of in the codeword.")
    private boolean nonSystematic;

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        byte[] bits = Bits.parse(data);
        String codeword = Bits.format(
                nonSystematic
                        ? Encoder.nonSystematic(document.code(), bits)
                        : Encoder.systematic(document.code(), bits));
        if (json) {
            print(object().put("codeword", codeword));
        } else {
            printf("%s\n", codeword);
        }
    }
}
