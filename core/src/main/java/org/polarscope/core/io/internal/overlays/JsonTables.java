package org.polarscope.core.io.internal.overlays;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.files.JsonValue;

/** Finds curves anywhere in JSON, as parallel arrays or as a list of points. */
final class JsonTables {
    private static final Pattern START =
            Pattern.compile("(?:\\s++|(?:#|//).*+|/\\*(?s:.*?)\\*/)*+(\\{|\\[\\s*+[{\\[])");

    /** Python writes this for a point that it did not reach. */
    private static final Pattern NAN = Pattern.compile("(?<=[\\[,:\\s])NaN(?=\\s*+[,\\]}])");

    private final List<CurveTable> tables = new ArrayList<>();
    private int counted;

    /** What the object that is being visited names, or else one around it. */
    private Optional<Channel> channel = Optional.empty();

    private JsonTables() {}

    static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean isCurve(String text) {
        JsonNode root;
        try {
            root = parse(text);
        } catch (BadInputException broken) {
            // The code importer knows more that starts with a brace, and reports broken JSON too.
            return false;
        }
        JsonTables reader = new JsonTables();
        if (!holdsCode(root)) {
            reader.visit(root, "", Optional.empty());
        }
        return !reader.tables.isEmpty();
    }

    static List<CurveTable> read(String text) {
        JsonNode root = parse(text);
        if (root.has("n") && root.path("information").isArray()) {
            throw new BadInputException(
                    "This is a code document, not a curve. Open it to see its counts, or export them as CSV.");
        }
        JsonTables reader = new JsonTables();
        reader.visit(root, "", Optional.empty());
        return reader.tables;
    }

    private static JsonNode parse(String text) {
        return JsonValue.parse(NAN.matcher(text).replaceAll("null")).node();
    }

    private static boolean holdsCode(JsonNode root) {
        return root.properties().stream()
                .anyMatch(entry ->
                        entry.getValue().isArray() && Heading.of(entry.getKey()).namesBits());
    }

    private void visit(JsonNode node, String above, Optional<CodeRate> inherited) {
        if (node.isArray()) {
            if (!points(node, above, inherited)) {
                node.forEach(item -> visit(item, above, inherited));
            }
        } else if (node.isObject()) {
            RateParameters parameters = new RateParameters();
            parameters.read(above);
            node.properties()
                    .forEach(entry ->
                            parameters.put(entry.getKey(), entry.getValue().asText()));
            Optional<CodeRate> rate = parameters.rate().or(() -> inherited);
            String title = name(node).orElse(above);
            Optional<Channel> outer = channel;
            channel = parameters.channel().or(() -> outer);
            if (!arrays(node, title, rate)) {
                node.properties()
                        .forEach(entry -> visit(
                                entry.getValue(),
                                entry.getKey().matches("(?i)points|results?|data|curves?|runs|series|rows")
                                        ? title
                                        : entry.getKey(),
                                rate));
            }
            channel = outer;
        }
    }

    private static Optional<String> name(JsonNode object) {
        return Stream.of("name", "label", "title", "legend", "curve", "decoder")
                .map(object::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst();
    }

    private boolean points(JsonNode list, String title, Optional<CodeRate> rate) {
        List<String> keys = list.valueStream()
                .flatMap(point -> point.properties().stream())
                .filter(entry -> entry.getValue().isValueNode())
                .map(Map.Entry::getKey)
                .distinct()
                .limit(CurveTable.MAX_COLUMNS)
                .toList();
        return add(
                title,
                keys,
                list.size(),
                rate,
                row -> keys.stream().map(list.get(row)::path).toList());
    }

    private boolean arrays(JsonNode object, String title, Optional<CodeRate> rate) {
        Map<String, JsonNode> columns = new LinkedHashMap<>();
        int length = Heading.together(object.properties().stream()
                        .filter(entry -> entry.getValue().isArray())
                        .map(entry -> Heading.of(entry.getKey()))
                        .toList())
                .stream()
                .filter(heading -> heading.field().isNoise())
                .mapToInt(heading -> object.properties().stream()
                        .filter(entry -> entry.getKey().strip().equals(heading.text()))
                        .mapToInt(entry -> entry.getValue().size())
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
        if (length == 0) {
            return false;
        }
        object.properties().forEach(entry -> gather(entry.getKey(), entry.getValue(), columns));
        columns.entrySet()
                .removeIf(entry -> Heading.of(entry.getKey()).field() == Field.OTHER
                        && entry.getValue().size() != length);
        Set<Integer> lengths = columns.entrySet().stream()
                .filter(entry -> Heading.of(entry.getKey()).field().isNoise())
                .map(entry -> entry.getValue().size())
                .collect(Collectors.toSet());
        columns.forEach((key, values) -> {
            if (Heading.of(key).field().isRate() && !lengths.contains(values.size())) {
                throw new BadInputException("\"" + Excerpt.of(key) + "\" has " + values.size()
                        + " values, but there are " + length + " noise levels.");
            }
        });
        return add(
                title,
                List.copyOf(columns.keySet()),
                length,
                rate,
                row -> columns.values().stream().map(values -> values.path(row)).toList());
    }

    /** An array inside an object or a list takes the keys above it as its heading: "fer SC", or "fer 2". */
    private static void gather(String heading, JsonNode node, Map<String, JsonNode> columns) {
        if (columns.size() > CurveTable.MAX_COLUMNS) {
            throw new BadInputException(
                    "The JSON holds more than the limit of " + CurveTable.MAX_COLUMNS + " arrays for one Eb/N0.");
        }
        if (node.isObject()) {
            node.properties().forEach(entry -> gather(heading + " " + entry.getKey(), entry.getValue(), columns));
        } else if (node.path(0).isContainerNode()) {
            for (int i = 0; i < node.size(); i++) {
                gather(name(node.get(i)).orElse(heading + " " + (i + 1)), node.get(i), columns);
            }
        } else if (node.isArray()) {
            columns.put(heading, node);
        }
    }

    private boolean add(
            String title, List<String> keys, int length, Optional<CodeRate> rate, IntFunction<List<JsonNode>> row) {
        List<Heading> headings = keys.stream().map(Heading::of).toList();
        if (!Heading.describeCurve(headings)) {
            return false;
        }
        counted += length;
        if (counted > CurveTable.MAX_ROWS) {
            throw CurveTable.tooLarge("Point " + counted);
        }
        List<CurveTable.TextRow> rows = IntStream.range(0, length)
                .mapToObj(i -> new CurveTable.TextRow(
                        row.apply(i).stream()
                                .map(cell -> cell.isNull() ? "" : cell.asText())
                                .toList(),
                        "Point " + (i + 1),
                        "",
                        rate,
                        channel))
                .toList();
        tables.add(new CurveTable(title, headings, rows));
        return true;
    }
}
