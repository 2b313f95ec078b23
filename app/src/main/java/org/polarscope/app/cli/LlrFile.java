package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.LlrInput;

/** The file that {@code --llr} names, with its frames. */
record LlrFile(Path path, LlrInput frames) {
    /**
     * Picks a frame, and says on standard error how it was read.
     *
     * @param wanted the frame's number, which is needed if there are several
     * @param knownRecovered whether the user has said that the LLRs come after rate recovery
     */
    double[] frame(Optional<Long> wanted, boolean knownRecovered, Subcommand command) {
        try {
            if (wanted.isEmpty() && frames.count() > 1) {
                throw new BadInputException("There are " + frames + ". Choose one with --frame, from 0.");
            }
            long index = wanted.orElse(0L);
            double[] llrs = frames.frame(index);
            frames.warning(index).ifPresent(command::warn);
            if (frames.count() > 1) {
                command.err().println("note: there are " + frames + ". This is frame " + index + ".");
            }
            if (frames.isRecovered() && !knownRecovered) {
                command.err().println("note: the N = " + llrs.length + " LLRs are taken as those after rate recovery.");
            }
            return llrs;
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        }
    }
}
