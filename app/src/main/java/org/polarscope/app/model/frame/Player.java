package org.polarscope.app.model.frame;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.Node;

/** The position in a frame's decoding, and every way of moving it. */
public final class Player {
    /** A program this long takes too many milliseconds to replay on the JavaFX thread. */
    private static final int LONG_PROGRAM = 10_000;

    /** Up to this N·L, a list decodes a frame in about a millisecond. */
    private static final int SHORT_LIST = 256;

    private final Workspace workspace;
    private final Background.Slot seeking;
    private final ObjectProperty<FrameChoice> frame;
    private final ReadOnlyObjectWrapper<Decoding> decoding = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Step> shown = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<SinglePath> single = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<MachineState> moment = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<PathHistory>> paths = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** Kept as instructions rather than positions, so that they survive edits elsewhere in the code. */
    private final ObservableSet<String> breakpoints = FXCollections.observableSet(new HashSet<>());

    private @Nullable Machine machine;
    private Schedule schedule;
    private int position;
    private boolean active = true;
    private boolean stale;

    public Player(Workspace workspace, Background background) {
        this.workspace = workspace;
        seeking = background.slot();
        frame = new SimpleObjectProperty<>(FrameChoice.initial(
                workspace.now(), FrameChoice.usualArithmetic(workspace.now().channel())));
        load();
        if (machine == null) {
            // The machine's panes are built even while another kind of trace hides them, so they need a frame.
            Analysis now = workspace.now();
            Link plain = now.link()
                    .withFraming(now.link().framing().withConvolution(Convolution.NONE))
                    .withDecoder(DecoderProfile.LOW_RATE);
            loadMachine(new Decoding(plain, plain.tree(), frame.get()));
        }
        frame.addListener((unused, was, is) -> reload());
        workspace.analysis().addListener((unused, was, is) -> {
            if (!is.channel().equals(frame.get().channel())) {
                frame.set(frame.get().restarted(is));
            } else if (!is.tree().equals(was.tree())
                    || !is.link().framing().equals(was.link().framing())) {
                reload();
            }
        });
        workspace.openings().addListener((unused, was, is) -> {
            breakpoints.clear();
            seek(0);
            frame.set(frame.get().restarted(workspace.now()));
        });
        // A player created during a lesson has no earlier state to restore, so its arithmetic is reset afterwards.
        workspace.suspended().addListener((unused, was, inLesson) -> {
            if (!inLesson) {
                frame.set(frame.get()
                        .withArithmetic(
                                FrameChoice.usualArithmetic(workspace.now().channel())));
            }
        });
        workspace.restorableState().include(this::setAside);
    }

    private Runnable setAside() {
        catchUp();
        FrameChoice chosen = frame.get();
        List<String> stops = List.copyOf(breakpoints);
        int step = position;
        return () -> {
            frame.set(chosen);
            breakpoints.addAll(stops);
            catchUp();
            seek(step);
        };
    }

    public ObjectProperty<FrameChoice> frame() {
        return frame;
    }

    public ReadOnlyObjectProperty<Decoding> decoding() {
        return decoding.getReadOnlyProperty();
    }

    /** The step on screen, which may lag behind the position in a long program. */
    public ReadOnlyObjectProperty<Step> step() {
        return shown.getReadOnlyProperty();
    }

    /** Empty unless the decoder is a list and has finished the frame. */
    public ReadOnlyObjectProperty<Optional<PathHistory>> paths() {
        return paths.getReadOnlyProperty();
    }

    /** What the machine's panes show. While a list hides them, it stays as it was, and so does the moment. */
    public ReadOnlyObjectProperty<SinglePath> single() {
        return single.getReadOnlyProperty();
    }

    /** Where the frame goes wrong: the first wrong decision, or the loss of the sent path. */
    public OptionalInt wrongStep() {
        if (runsOnMachine()) {
            return single.get().firstWrongStep();
        }
        return paths.get().map(PathHistory::lossStep).orElse(OptionalInt.empty());
    }

    public Optional<Instruction> instruction() {
        int index = shown.get().instruction();
        return index < 0
                ? Optional.empty()
                : Optional.of(schedule.program().instructions().get(index));
    }

    public ReadOnlyObjectProperty<MachineState> moment() {
        return moment.getReadOnlyProperty();
    }

    public ObservableSet<String> breakpoints() {
        return breakpoints;
    }

    public void setActive(boolean inSight) {
        active = inSight;
        if (active) {
            catchUp();
        }
    }

    /** Up to date even while the tab is hidden. */
    public Decoding current() {
        catchUp();
        return decoding.get();
    }

    /** Erases, restores or inverts a received bit, and runs the frame again to the same step. */
    public void changeReceived(int bit) {
        current().received.refusal(bit).ifPresentOrElse(workspace.notice()::set, () -> {
            Set<Integer> changed = new HashSet<>(frame.get().changed());
            if (!changed.remove(bit)) {
                changed.add(bit);
            }
            frame.set(frame.get().withChanged(changed));
        });
    }

    public int position() {
        return position;
    }

    public boolean isAtEnd() {
        return position == schedule.lastStep();
    }

    public void seek(int step) {
        position = Math.max(0, Math.min(schedule.lastStep(), step));
        if (!runsOnMachine()) {
            shown.set(schedule.step(position));
        } else if (schedule.lastStep() < LONG_PROGRAM) {
            show(MachineState.of(Objects.requireNonNull(machine), moment.get().values(), position));
        } else if (!seeking.busy().get()) {
            Machine used = Objects.requireNonNull(machine);
            int wanted = position;
            Values values = moment.get().values();
            seeking.start("", unused -> MachineState.of(used, values, wanted), reached -> {
                show(reached);
                if (wanted != position) {
                    seek(position);
                }
            });
        }
    }

    public void seekCycle(int cycle) {
        seek(schedule.stepOfCycle(cycle));
    }

    public void stepCycle(int direction) {
        Step step = schedule.step(position);
        boolean between = direction < 0 && step.phase() == Step.Phase.FREE;
        seekCycle(between ? step.cycle() : step.cycle() + direction);
    }

    /** Lands on an instruction's first step. The overhead counts as one more instruction. */
    public void stepInstruction(int direction) {
        int count = schedule.program().instructions().size();
        Step step = schedule.step(position);
        int at = step.phase() == Step.Phase.OVERHEAD ? count : step.instruction();
        int target = direction < 0 && at >= 0 && position > schedule.firstStepOf(at) ? at : at + direction;
        seek(target < 0 ? 0 : target > count ? schedule.lastStep() : schedule.firstStepOf(target));
    }

    /** Moves on, but no further than the next breakpoint. Returns whether playing may continue. */
    public boolean advance(int steps) {
        int target = (int) Math.min(schedule.lastStep(), (long) position + steps);
        for (int index = position + 1; index <= target && !breakpoints.isEmpty(); index++) {
            int instruction = schedule.step(index).instruction();
            if (instruction >= 0 && index == schedule.firstStepOf(instruction) && hasBreakpoint(instruction)) {
                seek(index);
                return false;
            }
        }
        seek(target);
        return !isAtEnd();
    }

    /** To the first instruction of the selected node, or of the node that it is fused into. */
    public void runToSelection() {
        Block selected = workspace
                .selection()
                .block()
                .get()
                .orElseThrow(() -> new BadInputException("Select a node first, in the small tree or on the Tree tab."));
        Node node = schedule.program().tree().covering(selected);
        boolean ownHalf = !node.block().equals(selected) && node.left() != null;
        firstMatching(
                        0,
                        instruction -> instruction.block().equals(node.block())
                                && !(ownHalf
                                        && instruction
                                                .child()
                                                .filter(Block::isLeftChild)
                                                .isPresent()))
                .ifPresent(this::seek);
    }

    /** To the next instruction that fits, going round to the start if need be. Returns whether there is one. */
    public boolean runTo(Predicate<Instruction> wanted) {
        OptionalInt later = firstMatching(position + 1, wanted);
        OptionalInt step = later.isPresent() ? later : firstMatching(0, wanted);
        step.ifPresent(this::seek);
        return step.isPresent();
    }

    public boolean hasBreakpoint(int instruction) {
        return breakpoints.contains(key(instruction));
    }

    public void toggleBreakpoint(int instruction) {
        if (instruction >= 0
                && instruction < schedule.program().instructions().size()
                && !breakpoints.remove(key(instruction))) {
            breakpoints.add(key(instruction));
        }
    }

    private OptionalInt firstMatching(int fromStep, Predicate<Instruction> wanted) {
        List<Instruction> instructions = schedule.program().instructions();
        return IntStream.range(0, instructions.size())
                .filter(i -> wanted.test(instructions.get(i)))
                .map(schedule::firstStepOf)
                .filter(step -> step >= fromStep)
                .findFirst();
    }

    private String key(int instruction) {
        return decoding.get().program.instructions().get(instruction).toString();
    }

    private boolean runsOnMachine() {
        return decoding.get().tracer.machine().isAvailable();
    }

    private void show(MachineState reached) {
        moment.set(reached);
        shown.set(reached.step());
    }

    private void loadMachine(Decoding next) {
        machine = next.newMachine();
        moment.set(MachineState.of(machine, next.received.values(), 0));
        single.set(new SinglePath(next));
    }

    private void loadPaths(Decoding next) {
        if (next.link.code().n() * next.link.decoder().paths() <= SHORT_LIST) {
            paths.set(Optional.of(next.paths()));
        } else {
            seeking.start("", unused -> next.paths(), history -> paths.set(Optional.of(history)));
        }
    }

    private void catchUp() {
        if (stale) {
            load();
        }
    }

    private void reload() {
        stale = true;
        if (active) {
            load();
        }
    }

    /** Stays on the same instruction if the new program has it, and otherwise on the same cycle. */
    private void load() {
        stale = false;
        seeking.cancel();
        Decoding next = new Decoding(workspace.now().link(), workspace.now().tree(), frame.get());
        int target = position == 0 ? 0 : counterpart(schedule, position, next.schedule);
        schedule = next.schedule;
        position = 0;
        shown.set(schedule.step(0));
        paths.set(Optional.empty());
        if (next.tracer.machine().isAvailable()) {
            loadMachine(next);
        }
        decoding.set(next);
        if (next.tracer.list().isAvailable()) {
            loadPaths(next);
        }
        if (target > 0) {
            seek(target);
        }
    }

    private static int counterpart(Schedule old, int position, Schedule next) {
        if (position == old.lastStep()) {
            return next.lastStep();
        }
        Step step = old.step(position);
        int instruction = step.instruction() < 0
                ? -1
                : next.program()
                        .instructions()
                        .indexOf(old.program().instructions().get(step.instruction()));
        return instruction < 0
                ? next.stepOfCycle(step.cycle())
                : next.firstStepOf(instruction) + position - old.firstStepOf(step.instruction());
    }
}
