package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the arguments of TeX commands, from a position onwards. */
final class TexCursor {
    private final String text;
    private int at;

    TexCursor(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** The parts between the commas that are outside any braces. */
    static List<String> list(String text) {
        List<String> parts = new ArrayList<>();
        TexCursor cursor = new TexCursor(text, 0);
        while (cursor.at < text.length()) {
            parts.add(cursor.upTo(',').strip());
        }
        return parts;
    }

    /** Keys and their values, without the braces around them. */
    static Map<String, String> options(String text) {
        Map<String, String> options = new HashMap<>();
        for (String option : list(text)) {
            String[] parts = option.split("=", 2);
            String value = parts.length > 1 ? parts[1].strip() : "";
            options.put(
                    parts[0].strip().replaceAll("\\s++", " "),
                    value.startsWith("{") && value.endsWith("}") ? value.substring(1, value.length() - 1) : value);
        }
        return options;
    }

    int position() {
        return at;
    }

    boolean skip(String word) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    /** What the square brackets here hold, or empty text if there are none. */
    String optional() {
        return skip("[") ? upTo(']') : "";
    }

    /** What the braces here hold, or else the command that stands in their place. */
    String argument() {
        if (skip("{")) {
            return upTo('}');
        }
        int start = at;
        if (skip("\\")) {
            while (at < text.length() && Character.isLetter(text.charAt(at))) {
                at++;
            }
        }
        return text.substring(start, at);
    }

    /** Everything up to the end of the environment, in which no other may be nested. */
    String environment() {
        int start = at;
        int end = text.indexOf("\\end", at);
        at = end < 0 ? text.length() : end;
        return text.substring(start, at);
    }

    private String upTo(char end) {
        int start = at;
        for (int depth = 0; at < text.length() && (depth > 0 || text.charAt(at) != end); at++) {
            switch (text.charAt(at)) {
                case '\\' -> at++;
                case '{' -> depth++;
                case '}' -> depth--;
                default -> {}
            }
        }
        String passed = text.substring(start, Math.min(at, text.length()));
        at = Math.min(at + 1, text.length());
        return passed;
    }
}
