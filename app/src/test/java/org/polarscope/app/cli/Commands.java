package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the command line in this JVM. */
record Commands(int status, String out, String err) {
    static Commands run(String line, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                out,
                err,
                Stream.concat(
                                Arrays.stream(line.split(" ")),
                                Arrays.stream(more).map(String::valueOf))
                        .toArray(String[]::new));
        return new Commands(status, out.toString(), err.toString());
    }

    Commands ok() {
        assertThat(status).as(err).isZero();
        return this;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(ok().out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void refused(String cause) {
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(cause).doesNotContain("Exception", "\tat ");
    }
}
