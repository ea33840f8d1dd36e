package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.diagram.scene.TextStyle;
import org.panelwright.files.Diagnostic;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.designer.view.Buttons;
import org.panelwright.ui.designer.view.Stage;

/**
 * What the canvas says in words: how to begin, what the mouse can do now, and what is wrong. It is drawn over the
 * diagram, so that a notice coming or going moves nothing.
 */
final class Notices implements Stage.Layer {
    private static final int REFUSAL_MILLIS = 7000;
    private static final double LINE = 15;
    private static final double PAD = 10;
    private static final double WIDEST = 620;

    /** A message, and what a click on it does. */
    private record Notice(Ink ink, String text, String link, Runnable action) {}

    private final Desk desk;
    private final Supplier<Box> hintRoom;
    private final Runnable forget = () -> refuse(Optional.empty());
    private final Map<Box, Runnable> links = new HashMap<>();
    private Optional<String> refusal = Optional.empty();

    Notices(Desk desk, Supplier<Box> hintRoom) {
        this.desk = desk;
        this.hintRoom = hintRoom;
    }

    /** Says for a few seconds why a gesture did nothing. */
    void refuse(Optional<String> reason) {
        refusal = reason;
        if (!desk.stage.canvas().isDisposed()) {
            desk.stage.canvas().getDisplay().timerExec(reason.isPresent() ? REFUSAL_MILLIS : -1, forget);
            desk.stage.canvas().redraw();
        }
    }

    Optional<Buttons.Button> linkAt(Point pixel) {
        return links.entrySet().stream()
                .filter(link -> link.getKey().contains(pixel))
                .map(link -> new Buttons.Button("", "", link.getValue()))
                .findFirst();
    }

    @Override
    public void paint(Surface diagram, Surface pixels) {
        Optional<Scene> scene = desk.stage.scene();
        if (scene.isEmpty()) {
            centred(pixels, List.of("Arranging the diagram…"));
        } else if (scene.get().diagram().cards().isEmpty()
                && desk.feed.obstacle().isEmpty()) {
            centred(
                    pixels,
                    List.of(
                            "No states yet",
                            "A state is what a key shows, and what it does when pressed.",
                            "Double-click here to add one, or drop an image file."));
        } else if (desk.feed.obstacle().isEmpty()) {
            hint(pixels);
        }
        links.clear();
        double bottom = hintRoom.get().y() - PAD / 2;
        for (Notice notice : notices()) {
            bottom = paint(pixels, notice, bottom) - PAD / 2;
        }
    }

    private List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        Optional<Diagnostic> error = desk.design
                .latest()
                .flatMap(snapshot -> snapshot.compilation().diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .findFirst());
        Runnable showError = () -> error.ifPresent(each -> desk.design.reveal(each.place()));
        Optional<String> obstacle = desk.feed.obstacle();
        if (obstacle.isPresent()) {
            notices.add(new Notice(
                    Ink.ERROR,
                    "The diagram cannot be edited: " + obstacle.get() + ". "
                            + error.map(each -> Designs.sentence(each.problem()))
                                    .orElse(""),
                    "Show",
                    showError));
        } else {
            error.ifPresent(each ->
                    notices.add(new Notice(Ink.ERROR, Designs.sentence(each.message()), "Show", () -> show(each))));
            refusal.ifPresent(reason -> notices.add(new Notice(Ink.WARNING, Designs.sentence(reason), "OK", forget)));
        }
        desk.positions
                .trouble()
                .ifPresent(trouble -> notices.add(new Notice(
                        Ink.WARNING,
                        "Positions are not being saved. "
                                + trouble.place()
                                        .describe(trouble.place().file().getParent()) + ": " + trouble.problem() + ".",
                        "Replace the file",
                        () -> {
                            desk.positions.overwrite(desk.stage
                                    .scene()
                                    .map(scene -> scene.arrangement().cards().keySet())
                                    .orElse(Set.of()));
                            desk.stage.canvas().redraw();
                        })));
        return notices;
    }

    /** An error that is on a card is shown there, so that it can be mended without the text. */
    private void show(Diagnostic error) {
        desk.stage
                .scene()
                .map(scene -> Picked.at(
                        scene.diagram(), error.place().file(), error.place().offset()))
                .filter(picked -> !picked.isEmpty())
                .ifPresentOrElse(desk::pickAndReveal, () -> desk.design.reveal(error.place()));
    }

    /** Draws a notice that ends at {@code bottom}, and gives its top. */
    private double paint(Surface pixels, Notice notice, double bottom) {
        Palette palette = desk.stage.palette();
        double link = TextStyle.LABEL.width(notice.link());
        double room = Math.max(80, Math.min(WIDEST, desk.stage.pixels().width()) - link - 5 * PAD);
        List<String> lines = TextStyle.PLAIN.wrapped(notice.text().strip(), room, 5);
        double width = Math.ceil(
                lines.stream().mapToDouble(TextStyle.PLAIN::width).max().orElse(0) + link + 3 * PAD);
        double height = lines.size() * LINE + 14;
        Box box = new Box(PAD, bottom - height, width, height);
        pixels.fill(box, 7, palette.tint(notice.ink(), 0.12));
        pixels.frame(box.grown(-0.5), 7, Surface.Pen.solid(palette.of(notice.ink()), 1));
        for (int i = 0; i < lines.size(); i++) {
            pixels.text(
                    lines.get(i), box.corner().plus(PAD, 7 + (i + 0.5) * LINE), TextStyle.PLAIN, palette.of(Ink.TEXT));
        }
        pixels.text(
                notice.link(),
                new Point(box.right() - PAD - link, box.centre().y()),
                TextStyle.LABEL,
                palette.of(Ink.SELECTED));
        links.put(new Box(box.right() - 2 * PAD - link, box.y(), link + 2 * PAD, height), notice.action());
        return box.y();
    }

    private void centred(Surface pixels, List<String> paragraphs) {
        Point at = desk.stage.pixels().centre().plus(0, -2 * LINE);
        for (String paragraph : paragraphs) {
            boolean heading = paragraphs.size() > 1 && paragraph.equals(paragraphs.get(0));
            TextStyle style = heading ? TextStyle.TITLE : TextStyle.PLAIN;
            for (String line :
                    style.wrapped(paragraph, Math.max(80, desk.stage.pixels().width() - 2 * PAD), 3)) {
                pixels.text(
                        line,
                        at.plus(-style.width(line) / 2, 0),
                        style,
                        desk.stage.palette().of(heading ? Ink.TEXT : Ink.MUTED));
                at = at.plus(0, heading ? 1.7 * LINE : 1.2 * LINE);
            }
        }
    }

    /** As many of the tips for the selection as there is room for. */
    private void hint(Surface pixels) {
        Picked picked = desk.picked();
        List<String> tips = picked.isEmpty()
                ? List.of("Double-click to add a state", "Drag to pan", "Shift-drag to select", "Ctrl-scroll to zoom")
                : picked.cards().isEmpty()
                        ? List.of("Drag the arrow's end to another card", "Right-click for its trigger and switch")
                        : List.of("Drag from a + to connect", "Double-click to edit", "Right-click for more");
        Box room = hintRoom.get();
        for (int count = tips.size(); count > 0; count--) {
            String line = String.join("  ·  ", tips.subList(0, count));
            if (TextStyle.PLAIN.width(line) + PAD <= room.width()) {
                pixels.fill(
                        new Box(room.x() - 4, room.y() + 4, TextStyle.PLAIN.width(line) + 12, room.height() - 8),
                        5,
                        desk.stage.palette().of(Ink.CANVAS));
                pixels.text(
                        line,
                        new Point(room.x() + 2, room.centre().y()),
                        TextStyle.PLAIN,
                        desk.stage.palette().of(Ink.MUTED));
                return;
            }
        }
    }
}
