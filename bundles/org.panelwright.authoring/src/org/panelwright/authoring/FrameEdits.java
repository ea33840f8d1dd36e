package org.panelwright.authoring;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Durations;
import org.panelwright.model.Cause;
import org.panelwright.model.Expression;
import org.panelwright.model.Loop;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.NumberLiteral;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureReference;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.Show;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.TimeLiteral;

/** Edits the frames of a state. A still picture counts as one frame, and turns into a loop and back as needed. */
public final class FrameEdits {
    private static final Duration PASS = Duration.ofSeconds(1);
    private static final int MOST_PASSES = 1_000_000;

    private FrameEdits() {}

    /** The pictures of a state: none, its still picture, or one for each frame as written. */
    public static List<Picture> pictures(StateDeclaration state) {
        return StateEdits.member(state, Loop.class)
                .map(loop ->
                        loop.getFrames().stream().map(LoopFrame::getPicture).toList())
                .orElseGet(() -> StateEdits.member(state, Show.class).map(Show::getPicture).stream()
                        .toList());
    }

    /** Appends image files as frames. */
    public static List<Replacement> addImages(Draft draft, StateDeclaration state, List<Path> files) throws Refusal {
        List<Art> frames = new ArrayList<>();
        for (Path file : files) {
            StateEdits.read(file);
            frames.add(Art.image(draft.file(), file));
        }
        return add(draft, state, pictures(state).size(), frames);
    }

    /** Adds frames in front of the one at {@code index}. A still's {@code after} becomes an {@code on end} at the same time. */
    public static List<Replacement> add(Draft draft, StateDeclaration state, int index, List<Art> frames)
            throws Refusal {
        Editor editor = StateEdits.body(draft, state);
        Optional<Loop> loop = StateEdits.member(state, Loop.class);
        Optional<Show> show = StateEdits.member(state, Show.class);
        List<String> written = new ArrayList<>(frames.stream().map(Art::write).toList());
        if (frames.isEmpty()) {
            return List.of();
        }
        if (loop.isPresent()) {
            List<LoopFrame> present = loop.get().getFrames();
            if (loop.get().getEvery() == null) {
                String time = present.isEmpty()
                        ? ""
                        : Draft.written(present.get(Math.max(0, index - 1)).getDuration());
                written.replaceAll(frame -> frame + " for " + (time.isEmpty() ? "500ms" : time));
            }
            return editor.addInside(loop.get(), present, index, String.join("\n", written))
                    .done();
        }
        if (show.isEmpty() && frames.size() == 1) {
            return FaceEdits.show(draft, state, frames.get(0));
        }
        Optional<Span> still = show.map(each -> Editor.span(each.getPicture()));
        still.ifPresent(span -> written.add(index == 0 ? written.size() : 0, editor.lines.snippet(span)));
        String text = "loop " + pace(editor, state, written.size()) + " {\n"
                + Lines.indented(String.join("\n", written)) + "\n}";
        if (show.isEmpty()) {
            return editor.addInside(state, state.getMembers(), 0, text).done();
        }
        Span whole = Editor.span(show.get());
        return editor.put(
                        whole,
                        text
                                + editor.comments(
                                        new Span(whole.start(), still.get().start())))
                .done();
    }

    /** An {@code after} stays as it is where no whole number of milliseconds a frame adds up to it. */
    private static String pace(Editor editor, StateDeclaration state, int frames) {
        List<ReactionClause> timers = reactions(state, Cause.AFTER);
        Set<Optional<Duration>> delays =
                timers.stream().map(each -> literal(each.getDelay())).collect(Collectors.toSet());
        Duration usual = PASS.dividedBy(2);
        if (delays.size() == 1 && delays.iterator().next().isPresent()) {
            Duration total = delays.iterator().next().get();
            long passes = Math.min(MOST_PASSES, Math.max(1, total.dividedBy(usual.multipliedBy(frames))));
            Duration every = Duration.ofMillis(total.toMillis() / (passes * frames));
            if (every.multipliedBy(passes * frames).equals(total)) {
                timers.forEach(each -> editor.rewrite(ReactionEdits.trigger(each), "on end"));
                return "every " + Durations.describe(every) + (passes > 1 ? " times " + passes : "");
            }
        }
        return "every " + Durations.describe(usual);
    }

    /** With one plain frame left the loop becomes a still picture, and {@code on end} an {@code after} of the loop's old length. */
    public static List<Replacement> remove(Draft draft, StateDeclaration state, int index) throws Refusal {
        Editor editor = StateEdits.body(draft, state);
        Loop loop = StateEdits.member(state, Loop.class)
                .filter(each -> each.getFrames().size() > 1)
                .orElseThrow(() -> new Refusal("this is the only frame", "change its picture instead"));
        LoopFrame other = loop.getFrames().get(index == 0 ? 1 : 0);
        Optional<Duration> length = length(loop);
        boolean mayMove = other.getPicture() instanceof PictureReference
                        && Draft.written(other.getDuration()).isEmpty()
                        && loop.getEvery() == null
                || Art.of(other.getPicture()).word().toLowerCase(Locale.ROOT).endsWith(".gif");
        if (loop.getFrames().size() > 2 || other.getLighting() != null || length.isEmpty() || mayMove) {
            return editor.erase(Editor.span(loop.getFrames().get(index))).done();
        }
        Span whole = Editor.span(loop);
        Span kept = Editor.span(other.getPicture());
        String comments = editor.comments(new Span(whole.start(), kept.start()))
                + editor.comments(new Span(kept.end(), whole.end()));
        String ending = editor.lines.end(whole.end()) == whole.end() ? comments.stripTrailing() : comments;
        editor.put(whole, "show " + editor.lines.snippet(kept) + ending);
        reactions(state, Cause.END)
                .forEach(each -> editor.rewrite(
                        ReactionEdits.trigger(each), When.after(length.get()).write()));
        return editor.done();
    }

    private static Optional<Duration> length(Loop loop) {
        Optional<Duration> pass = Optional.of(Duration.ZERO);
        for (LoopFrame frame : loop.getFrames()) {
            Optional<Duration> time = literal(frame.getDuration() == null ? loop.getEvery() : frame.getDuration());
            pass = pass.flatMap(sum -> time.map(sum::plus));
        }
        if (loop.getTimes() == null) {
            return pass;
        }
        return loop.getTimes() instanceof NumberLiteral times && times.getValue() != null && times.getValue() > 0
                ? pass.map(each -> each.multipliedBy(times.getValue()))
                        .filter(each -> each.compareTo(Durations.LONGEST) <= 0)
                : Optional.empty();
    }

    /** Moves a frame, with its comments, so that it ends up at {@code index}. */
    public static List<Replacement> move(Draft draft, LoopFrame frame, int index) throws Refusal {
        return Reordering.move(new Editor(draft, frame), ((Loop) frame.eContainer()).getFrames(), frame, index);
    }

    /** Empty text leaves the frame to the loop's {@code every}. */
    public static List<Replacement> setDuration(Draft draft, LoopFrame frame, String duration) throws Refusal {
        return new Editor(draft, frame)
                .clause(
                        frame,
                        PanelPackage.Literals.LOOP_FRAME__DURATION,
                        "for",
                        Phrases.duration(duration),
                        Editor.span(frame.getPicture()).end())
                .done();
    }

    public static List<Replacement> setEvery(Draft draft, Loop loop, String duration) throws Refusal {
        Editor editor = new Editor(draft, loop);
        return editor.clause(
                        loop,
                        PanelPackage.Literals.LOOP__EVERY,
                        "every",
                        Phrases.duration(duration),
                        editor.first(loop, "loop").end())
                .done();
    }

    public static List<Replacement> setTimes(Draft draft, Loop loop, String times) throws Refusal {
        Editor editor = new Editor(draft, loop);
        String count =
                Keywords.isName(times) ? times : Phrases.number(times, 1, MOST_PASSES, "use 1 to " + MOST_PASSES);
        return editor.clause(
                        loop,
                        PanelPackage.Literals.LOOP__TIMES,
                        "times",
                        count,
                        editor.before(loop, editor.first(loop, "{")).end())
                .done();
    }

    private static List<ReactionClause> reactions(StateDeclaration state, Cause cause) {
        return EcoreUtil2.typeSelect(state.getMembers(), ReactionClause.class).stream()
                .filter(each -> each.getCause() == cause)
                .toList();
    }

    private static Optional<Duration> literal(Expression expression) {
        return expression instanceof TimeLiteral time ? Optional.ofNullable(time.getValue()) : Optional.empty();
    }
}
