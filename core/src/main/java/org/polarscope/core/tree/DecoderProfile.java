package org.polarscope.core.tree;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.internal.flips.BitFlips;
import org.polarscope.core.tree.internal.kinds.DecoderKind;
import org.polarscope.core.tree.internal.kinds.OnePath;
import org.polarscope.core.tree.internal.kinds.PathList;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.LaterNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.NodeSet;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.PatternFamily;
import org.polarscope.core.tree.internal.nodes.Timing;
import org.polarscope.core.tree.setting.DecoderSetting;

/** A decoder's node set and timing. */
public final class DecoderProfile {
    /** SPC pipeline depths from Sarkis et al., "Fast Polar Decoders: Algorithm and Implementation", by longest code. */
    private static final NavigableMap<Integer, Integer> SPC_DEPTHS =
            new TreeMap<>(Map.of(8, 0, 64, 1, 256, 2, Limits.MAX_LENGTH, 4));

    private static final int USUAL_LIST_SIZE = 8;

    /** The greatest N·L, which bounds the memory of every list decoder and of its view. */
    private static final int MAX_LIST_BITS = 1 << 19;

    /** Fitted to the latencies published by Giard et al.; neither paper states it. */
    private static final int OVERHEAD = 3;

    private static final List<NodeKind> SSC_NODES =
            List.of(BasicNodes.RATE_0, BasicNodes.RATE_1, BasicNodes.ZERO_R, BasicNodes.R0);

    private static final List<NodeKind> REP_AND_SPC = List.of(BasicNodes.REP, BasicNodes.SPC);

    private static final List<NodeKind> FAST_SSC_NODES = List.of(
            BasicNodes.REP,
            FusedNodes.R1,
            FusedNodes.RSPC,
            FusedNodes.ZERO_R1,
            FusedNodes.ZERO_SPC,
            FusedNodes.REP_SPC,
            FusedNodes.ZERO_ONE);

    private static final List<NodeKind> LOW_RATE_NODES =
            List.of(FusedNodes.REP1, FusedNodes.ZERO_REP_SPC, FusedNodes.ZERO_ZERO_ONE);

    public static final DecoderProfile SC = builtIn("sc", "SC", true, 2, List.of());
    public static final DecoderProfile SSC = builtIn("ssc", "SSC", true, 2, List.of(SSC_NODES));

    /** The Fast-SSC of most textbooks: rate-0, rate-1, Rep and SPC leaves of any length. */
    public static final DecoderProfile FOUR_NODE =
            builtIn("four-node", "Four-node Fast-SSC", true, Limits.MAX_LENGTH, List.of(SSC_NODES, REP_AND_SPC));

    /** {@link #FOUR_NODE} with Hanif and Ardakani's Types I to V, at any length. */
    public static final DecoderProfile TYPE_I_V = builtIn(
            "type-i-v", "Types I to V", true, Limits.MAX_LENGTH, List.of(SSC_NODES, REP_AND_SPC, LaterNodes.TYPES));

    public static final DecoderProfile FAST_SSC =
            builtIn("fast-ssc", "Fast-SSC", false, 16, List.of(SSC_NODES, FAST_SSC_NODES));
    public static final DecoderProfile LOW_RATE =
            builtIn("low-rate", "Low-rate Fast-SSC", false, 32, List.of(SSC_NODES, FAST_SSC_NODES, LOW_RATE_NODES));

    /** Successive cancellation with a list, bit by bit. L is 8 unless it is changed. */
    public static final DecoderProfile SCL = list("scl", "SCL", List.of());

    /** The same paths in fewer steps, by stopping at the leaves of {@link #FOUR_NODE}. */
    public static final DecoderProfile FAST_SSCL = list(
            "fast-sscl", "Fast-SSCL", List.of(BasicNodes.RATE_0, BasicNodes.RATE_1, BasicNodes.REP, BasicNodes.SPC));

    /** SC, run again with one weak decision inverted, up to T times, until the CRC holds. T is 8 unless it is changed. */
    public static final DecoderProfile SC_FLIP = repeatingSc("sc-flip", "SC-Flip", new BitFlips(8, false));

    /** SC whose first wrong decision a genie mends, which bounds SC-Flip's FER from below. It can only be simulated. */
    public static final DecoderProfile SC_ORACLE = repeatingSc("sc-oracle", "Oracle bound", BitFlips.ORACLE);

    /** The built-in decoder that a profile started as. */
    private record Origin(String id, String label, NodeChoices hardware, Timing timing) {}

    private final Origin origin;
    private final NodeChoices hardware;
    private final Timing timing;
    private final Map<NodeKind, CustomLeaf> custom = new LinkedHashMap<>();
    private final NodeSet nodes;

    private final DecoderKind kind;

    private final List<Integer> parityChecks;

    private DecoderProfile(
            Origin origin, NodeChoices hardware, Timing timing, DecoderKind kind, List<Integer> parityChecks) {
        this.parityChecks = parityChecks;
        this.kind = kind;
        this.origin = origin;
        this.hardware = hardware;
        this.timing = timing;
        if (timing.textbook() && isCustom()) {
            throw new BadInputException(
                    "Only P and the clock of " + origin.id + " can change. Start from fast-ssc or low-rate.");
        }
        hardware.leaves()
                .forEach(leaf -> custom.put(BasicNodes.custom(leaf.name(), leaf.pattern(), leaf.cycles()), leaf));
        nodes = kind.nodes(hardware.nodes(custom.keySet()));
    }

    private static DecoderProfile repeatingSc(String id, String label, DecoderKind kind) {
        return new DecoderProfile(
                new Origin(id, label, SC.hardware, SC.timing), SC.hardware, SC.timing, kind, List.of());
    }

    private static DecoderProfile list(String id, String label, List<NodeKind> kinds) {
        DecoderProfile single = builtIn(id, label, true, Limits.MAX_LENGTH, List.of(kinds));
        return new DecoderProfile(
                single.origin,
                single.hardware,
                single.timing,
                new PathList(USUAL_LIST_SIZE, !kinds.isEmpty()),
                List.of());
    }

    private static DecoderProfile builtIn(
            String id, String label, boolean textbook, int repLimit, List<List<NodeKind>> kinds) {
        Origin origin = new Origin(
                id,
                label,
                new NodeChoices(
                        kinds.stream().flatMap(List::stream).collect(Collectors.toSet()), repLimit, 0, List.of()),
                new Timing(512, 103, SPC_DEPTHS, textbook ? 0 : OVERHEAD, textbook));
        return new DecoderProfile(origin, origin.hardware, origin.timing, new OnePath(), List.of());
    }

    /** The four decoders whose every node has a {@link NodeType} of its own. {@link #all} has the later ones too. */
    public static List<DecoderProfile> builtIn() {
        return List.of(SC, SSC, FAST_SSC, LOW_RATE);
    }

    /** Every decoder that can decode a received frame. Later releases may add to it. */
    public static List<DecoderProfile> all() {
        return List.of(SC, SSC, FOUR_NODE, TYPE_I_V, FAST_SSC, LOW_RATE, SCL, FAST_SSCL, SC_FLIP);
    }

    public static DecoderProfile named(String id) {
        return Stream.concat(all().stream(), Stream.of(SC_ORACLE))
                .filter(profile -> profile.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Unknown decoder '" + id + "'. Use one of: "
                        + all().stream().map(DecoderProfile::id).collect(Collectors.joining(", ")) + "."));
    }

    public DecoderProfile withParallelism(int inputsPerCycle) {
        return with(timing.at(inputsPerCycle, clockMHz()));
    }

    public DecoderProfile withClockMHz(double megahertz) {
        return with(timing.at(parallelism(), megahertz));
    }

    /** L, for a list decoder. */
    public DecoderProfile withListSize(int paths) {
        return withSetting(DecoderSetting.LIST_SIZE, paths);
    }

    /** T, for SC-Flip. */
    public DecoderProfile withFlips(int flips) {
        return withSetting(BitFlips.FLIPS, flips);
    }

    /** The most times that it walks its tree for one frame: T + 1 for SC-Flip. A tree's cycles are those of one pass. */
    public int maxPasses() {
        return kind.maxPasses();
    }

    /** Whether it needs a CRC. Without one, SC-Flip never makes a second pass. */
    public boolean needsCrc() {
        return kind.needsCrc();
    }

    /** Whether it is told what was sent, and so is a bound rather than a decoder. */
    @Internal
    public boolean hasGenie() {
        return kind.equals(BitFlips.ORACLE);
    }

    /** This decoder with that L, or Fast-SSCL with this one's P and clock if it has no list. */
    @Internal
    public DecoderProfile asList(int paths) {
        return (isList() ? this : FAST_SSCL.withTimingOf(this)).withListSize(paths);
    }

    /** The settings of its kind that change a decision, such as L, by their keys in JSON. */
    @Internal
    public Map<String, Integer> settings() {
        Map<String, Integer> byKey = new TreeMap<>();
        kind.settings().forEach((setting, value) -> byKey.put(setting.key(), value));
        return byKey;
    }

    /** In the order of their keys. */
    @Internal
    public List<DecoderSetting> declaredSettings() {
        return kind.settings().keySet().stream()
                .sorted(Comparator.comparing(DecoderSetting::key))
                .toList();
    }

    @Internal
    public boolean has(DecoderSetting setting) {
        return kind.settings().containsKey(setting);
    }

    /** The value of one of its {@link #declaredSettings}. */
    @Internal
    public int setting(DecoderSetting setting) {
        return Objects.requireNonNull(kind.settings().get(setting));
    }

    @Internal
    public DecoderProfile withSetting(DecoderSetting setting, int value) {
        if (!has(setting)) {
            throw new BadInputException("A " + setting.name() + " needs the decoder " + DecoderSettings.owners(setting)
                    + ", but the decoder is " + id() + ".");
        }
        return new DecoderProfile(origin, hardware, timing, kind.with(setting, value), parityChecks);
    }

    /** This decoder with another's P and clock, and with that one's values of the settings that they both have. */
    @Internal
    public DecoderProfile replacing(DecoderProfile other) {
        DecoderProfile next = withTimingOf(other).withParityChecks(other.parityChecks);
        for (DecoderSetting setting : declaredSettings()) {
            next = other.has(setting) ? next.withSetting(setting, other.setting(setting)) : next;
        }
        return next;
    }

    /** P and the clock change no decision, so counts are kept under a decoder that has the usual ones. */
    @Internal
    public DecoderProfile untimed() {
        return withTimingOf(LOW_RATE);
    }

    /** What its latency is counted in: "cycle", or for a list "step". */
    public String timeUnit() {
        return kind.timeUnit();
    }

    /** Whether, ties aside, it fails on the frames that SC fails on, so that SC's bounds and predictions hold for it. */
    public boolean decidesAsSc() {
        return kind.decidesAsSc();
    }

    /** What messages call its kind, such as "list". */
    @Internal
    public String kindName() {
        return kind.noun();
    }

    /** The same for several, such as "list decoders". */
    @Internal
    public String kindPlural() {
        return kind.plural();
    }

    /** What follows its name, such as ", L = 8". */
    @Internal
    public String settingsLabel() {
        return declaredSettings().stream()
                .map(setting -> ", " + setting.symbol() + " = " + setting(setting))
                .collect(Collectors.joining());
    }

    /** The paths that it holds at once. */
    @Internal
    public int paths() {
        return kind.paths();
    }

    /** A list sets these bits from each path's earlier ones, so that each is a leaf alone. A single path ignores them. */
    @Internal
    public DecoderProfile withParityChecks(List<Integer> bits) {
        return !isList() || bits.equals(parityChecks) ? this : new DecoderProfile(origin, hardware, timing, kind, bits);
    }

    @Internal
    public List<Integer> parityChecks() {
        return parityChecks;
    }

    NodeKind classify(PatternFamily.InformationCounts bits, int offset, int length) {
        for (int check : parityChecks) {
            if (check >= offset && check < offset + length && bits.count(check, 1) == 1) {
                return length == 1 ? ListNodes.CHECK : BasicNodes.RATE_R;
            }
        }
        return nodes.classify(bits, offset, length);
    }

    /** L, or 0 if it is no list decoder. */
    public int listSize() {
        return isList() ? kind.paths() : 0;
    }

    public boolean isList() {
        return kind instanceof PathList;
    }

    @Internal
    public boolean takesLength(int n) {
        return (long) n * paths() <= MAX_LIST_BITS;
    }

    @Internal
    public void checkLength(int n) {
        if (!takesLength(n)) {
            throw new BadInputException("N·L can be at most " + MAX_LIST_BITS + ", so N = " + n + " allows L up to "
                    + MAX_LIST_BITS / n + ", but L is " + paths() + ".");
        }
    }

    /** Why the machine, and whatever is exported for hardware, cannot run this decoder. Empty if they can. */
    @Internal
    public Optional<String> machineRefusal() {
        return decidesAsSc()
                ? Optional.empty()
                : Optional.of("The processing unit and the hardware exports do not cover " + kindPlural() + " such as "
                        + id() + ". Choose a decoder with one path" + (maxPasses() > 1 ? " and one pass." : "."));
    }

    /** This decoder with another's P and clock. */
    public DecoderProfile withTimingOf(DecoderProfile other) {
        return with(timing.at(other.parallelism(), other.clockMHz()));
    }

    /** Switches the {@linkplain NodeType#optional() optional} node types on and off. */
    public DecoderProfile withNodes(Set<NodeType> enabled) {
        DecoderProfile edited = this;

        for (NodeType type : NodeType.optional()) {
            edited = edited.withKind(type.kind, enabled.contains(type));
        }
        return edited;
    }

    @Internal
    public DecoderProfile withKind(NodeKind kind, boolean present) {
        if (hardware.kinds().contains(kind) == present) {
            return this;
        }
        Set<NodeKind> kinds = new HashSet<>(hardware.kinds());
        if (!kinds.remove(kind)) {
            kinds.add(kind);
        }
        return with(new NodeChoices(kinds, repLimit(), typeLimit(), leaves()));
    }

    public DecoderProfile withRepLimit(int length) {
        if (length != repLimit() && (length < 2 || length > NodeChoices.MAX_REP || Integer.bitCount(length) != 1)) {
            throw new BadInputException("The Rep limit must be a power of two from 2 to " + NodeChoices.MAX_REP
                    + ", but is " + length + ".");
        }
        return with(new NodeChoices(hardware.kinds(), length, typeLimit(), leaves()));
    }

    /** Gives a hardware decoder Types I to V from 8 bits up to this length, or with 0 takes them away. */
    public DecoderProfile withTypeLimit(int length) {
        return with(new NodeChoices(hardware.kinds(), repLimit(), length, leaves()));
    }

    /** By the longest SPC code that has each depth. The last also holds for longer codes. */
    public DecoderProfile withSpcDepths(Map<Integer, Integer> depths) {
        return with(timing.withDelays(depths, overhead()));
    }

    public DecoderProfile withOverhead(int cycles) {
        return with(timing.withDelays(spcDepths(), cycles));
    }

    /** A custom leaf takes precedence over any built-in node for its pattern. */
    public DecoderProfile withLeaves(List<CustomLeaf> leaves) {
        return with(new NodeChoices(hardware.kinds(), repLimit(), typeLimit(), leaves));
    }

    private DecoderProfile with(NodeChoices edited) {
        return edited.equals(hardware) ? this : new DecoderProfile(origin, edited, timing, kind, parityChecks);
    }

    private DecoderProfile with(Timing edited) {
        return edited.equals(timing) ? this : new DecoderProfile(origin, hardware, edited, kind, parityChecks);
    }

    /** The built-in decoder that this one was made from. */
    public DecoderProfile base() {
        return named(origin.id);
    }

    /** Whether anything but P and the clock differs from the base. */
    public boolean isCustom() {
        return !hardware.equals(origin.hardware)
                || overhead() != origin.timing.overhead()
                || !spcDepths().equals(origin.timing.spcDepths());
    }

    public Set<NodeType> optionalNodes() {
        Set<NodeType> types = NodeType.optional();
        types.removeIf(type -> !has(type));
        return types;
    }

    public NavigableMap<Integer, Integer> spcDepths() {
        return timing.spcDepths();
    }

    public List<CustomLeaf> leaves() {
        return hardware.leaves();
    }

    /** The patterns of a length that a leaf other than rate-0 and rate-1 decodes. */
    public List<String> leafPatterns(int length) {
        return Integer.bitCount(length) == 1 && length <= Limits.MAX_LENGTH ? nodes.leafPatterns(length) : List.of();
    }

    /** The name on the command line, for a built-in decoder. */
    public String id() {
        return isCustom() ? "edited " + origin.id : origin.id;
    }

    public String label() {
        return family() + settingsLabel();
    }

    /** Its label without its settings. */
    @Internal
    public String family() {
        return isCustom() ? "Edited " + origin.label : origin.label;
    }

    /** Whether it is counted in steps as textbooks do: signs and Combine take no time, and there is no overhead. */
    public boolean isTextbook() {
        return timing.textbook();
    }

    /** Whether it prunes nothing, so that the pattern of frozen bits does not shape its tree. */
    @Internal
    public boolean visitsEveryBit() {
        return !has(BasicNodes.RATE_0);
    }

    public boolean has(NodeType type) {
        return type == NodeType.RATE_R || has(type.kind);
    }

    /** Whether it is switched on. Types I to V under a limit and custom leaves are only among {@link #nodes}. */
    @Internal
    public boolean has(NodeKind kind) {
        return hardware.kinds().contains(kind);
    }

    /** What affects decisions. */
    @Internal
    public NodeSet nodes() {
        return nodes;
    }

    @Internal
    public Timing timing() {
        return timing;
    }

    @Nullable
    CustomLeaf leafOf(NodeKind kind) {
        return custom.isEmpty() ? null : custom.get(kind);
    }

    public int repLimit() {
        return hardware.repLimit();
    }

    /** See {@link #withTypeLimit}. */
    public int typeLimit() {
        return hardware.typeLimit();
    }

    /** P, the number of LLRs read in a cycle. */
    public int parallelism() {
        return timing.parallelism();
    }

    public double clockMHz() {
        return timing.clockMHz();
    }

    public int overhead() {
        return timing.overhead();
    }

    /** The cycles that an instruction takes on a node of this length. */
    public int cycles(Op op, int length) {
        if (op == Op.CUSTOM && !isTextbook()) {
            throw new IllegalArgumentException("A custom leaf states its own cycles.");
        }
        return cycles(op.operation, length);
    }

    @Internal
    public int cycles(Operation operation, int length) {
        if (isList() && !operation.descends()) {
            return nodes.kinds().stream()
                    .filter(kind -> kind.plain().last().equals(Optional.of(operation))
                            && kind.toLeft().isEmpty())
                    .reduce((shorter, longer) -> length == 1 ? shorter : longer)
                    .map(kind -> kind.cycles(length, timing))
                    .orElse(0);
        }
        boolean lacking = isTextbook()
                && !operation.descends()
                && nodes.kinds().stream().flatMap(NodeKind::operations).noneMatch(operation::equals);
        return lacking ? 0 : operation.cost().cycles(length, timing);
    }

    /** ⌈length / P⌉. */
    public int words(int length) {
        return timing.words(length);
    }

    public int spcDepth(int spcLength) {
        return timing.spcDepth(spcLength);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecoderProfile profile
                && origin.id.equals(profile.origin.id)
                && hardware.equals(profile.hardware)
                && timing.equals(profile.timing)
                && kind.equals(profile.kind)
                && parityChecks.equals(profile.parityChecks);
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin.id, parallelism(), clockMHz());
    }

    @Override
    public String toString() {
        return id();
    }
}
