package org.panelwright.ui.inspector.pages;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.authoring.Art;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.FaceEdits;
import org.panelwright.authoring.FrameEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Lighting;
import org.panelwright.model.Loop;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.Picture;
import org.panelwright.model.StateDeclaration;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** A state's Face tab: the preview and timeline, the chosen frame's picture, the backlight and the timing. */
final class FramesSection extends Section {
    private final PictureSection pictures;
    private final LightSection lights;
    private int chosen;

    FramesSection(Session session) {
        super(session);
        pictures = new PictureSection(session);
        lights = new LightSection(session);
    }

    void point(LoopFrame frame) {
        choose(((Loop) frame.eContainer()).getFrames().indexOf(frame));
    }

    private void choose(int index) {
        if (index != chosen) {
            chosen = index;
            pictures.forget();
            form.reset();
        }
    }

    /** The look as compiled, for a state whose content is another's. */
    void fillPreview(StateDeclaration state) {
        Optional<Frame> frame = Modules.look(session, state.getName())
                .map(look -> look.getValue().frames().get(0));
        Timeline.in(form)
                .show(Modules.partFor(session, state), List.of(new Timeline.Shot(() -> frame, "")), 0, List.of());
    }

    void fill(StateDeclaration state) {
        Part part = Modules.partFor(session, state);
        List<Picture> all = FrameEdits.pictures(state);
        Optional<Loop> loop = StateEdits.member(state, Loop.class);
        int index = Math.max(0, Math.min(chosen, all.size() - 1));
        List<Timeline.Shot> shots = IntStream.range(0, Math.max(1, all.size()))
                .mapToObj(i -> shot(state, i, part))
                .toList();
        Timeline.in(form)
                .show(
                        part,
                        shots,
                        index,
                        List.of(
                                Cell.of("add", Glyph.PLUS, "Add a frame: a copy of this one"),
                                Cell.of("files", Glyph.FOLDER, "Add frames from image files")
                                        .enabled(!part.showsCharacters()),
                                Cell.of("move " + index + " " + (index - 1), Glyph.LEFT, "Move the frame earlier")
                                        .enabled(index > 0),
                                Cell.of("move " + index + " " + (index + 1), Glyph.RIGHT, "Move the frame later")
                                        .enabled(index < all.size() - 1),
                                Cell.of("remove", Glyph.TRASH, "Remove the frame")
                                        .enabled(all.size() > 1)));
        session.on(Timeline.KEY, command -> timeline(state, index, command));

        Optional<Picture> picture = all.stream().skip(index).findFirst();
        Optional<Frame> before = all.size() > 1
                ? shots.get(Math.floorMod(index - 1, all.size())).frame().get()
                : Optional.empty();
        pictures.fill(new PictureSection.Slot(
                state,
                picture,
                part,
                Modules.light(shots.get(index).frame().get(), part, Duration.ZERO),
                before.map(frame -> frame.face().bitmap()),
                art -> picture.isPresent()
                        ? FaceEdits.replace(draft(), picture.get(), art)
                        : FrameEdits.add(draft(), state, 0, List.of(art))));

        lights.fill(state, part);
        if (loop.isPresent() && picture.isPresent()) {
            timing(loop.get(), loop.get().getFrames().get(index), part);
        }
    }

    private void timing(Loop loop, LoopFrame frame, Part part) {
        lights.fillOverride("Frame", frame, part, "As the state");
        form.row("Every");
        field(
                "every",
                Draft.written(loop.getEvery()),
                "How long each frame shows",
                "",
                typed -> FrameEdits.setEvery(draft(), loop, typed));
        form.word("times");
        field(
                "times",
                Draft.written(loop.getTimes()),
                "How often the loop runs before it ends",
                "1",
                typed -> FrameEdits.setTimes(draft(), loop, typed));
        form.width(38);
        form.word("this frame");
        field(
                "for",
                Draft.written(frame.getDuration()),
                "How long this frame shows",
                Draft.written(loop.getEvery()),
                typed -> FrameEdits.setDuration(draft(), frame, typed));
    }

    private Timeline.Shot shot(StateDeclaration state, int index, Part part) {
        Draft draft = draft();
        Optional<Picture> picture =
                FrameEdits.pictures(state).stream().skip(index).findFirst();
        Optional<LoopFrame> frame = picture.map(EObject::eContainer)
                .filter(LoopFrame.class::isInstance)
                .map(LoopFrame.class::cast);
        Optional<Lighting> lighting = frame.map(LoopFrame::getLighting).or(() -> FaceEdits.lighting(state));
        String time = frame.map(each -> Draft.written(
                        each.getDuration() == null ? ((Loop) each.eContainer()).getEvery() : each.getDuration()))
                .orElse("");
        return new Timeline.Shot(
                () -> session.previews()
                        .of(draft, picture.isPresent() ? picture.get() : state, picture.map(Art::of), lighting, part)
                        .or(() -> Modules.look(session, state.getName())
                                .filter(look -> !state.getParameters().isEmpty())
                                .flatMap(look -> look.getValue().frames().stream()
                                        .skip(index)
                                        .findFirst())),
                time);
    }

    private List<Replacement> timeline(StateDeclaration state, int index, String command) throws Refusal {
        List<Picture> all = FrameEdits.pictures(state);
        String[] words = command.split(" ", 2);
        switch (words[0]) {
            case "choose" -> {
                choose(Integer.parseInt(words[1]));
                all.stream().skip(chosen).findFirst().ifPresent(session::announce);
                return List.of();
            }
            case "add" -> {
                session.then(() -> choose(Math.min(index + 1, all.size())));
                return FrameEdits.add(
                        draft(),
                        state,
                        Math.min(index + 1, all.size()),
                        List.of(all.isEmpty() ? Art.text("") : Art.of(all.get(index))));
            }
            case "files" -> {
                List<Path> files = Choosers.images(form.getShell(), draft().file(), true);
                if (!files.isEmpty()) {
                    session.submit(
                            Timeline.KEY,
                            Timeline.dropping(files.stream().map(Path::toString).toList()));
                }
                return List.of();
            }
            case "drop" -> {
                session.then(() -> choose(all.size()));
                return FrameEdits.addImages(
                        draft(), state, words[1].lines().map(Path::of).toList());
            }
            case "move" -> {
                int[] places = Stream.of(words[1].split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                session.then(() -> choose(places[1]));
                return places[0] < all.size() && all.get(places[0]).eContainer() instanceof LoopFrame frame
                        ? FrameEdits.move(draft(), frame, places[1])
                        : List.of();
            }
            default -> {
                session.then(() -> choose(Math.max(0, Math.min(index, all.size() - 2))));
                return FrameEdits.remove(draft(), state, index);
            }
        }
    }
}
