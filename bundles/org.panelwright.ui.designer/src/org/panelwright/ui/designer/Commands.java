package org.panelwright.ui.designer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.FileDialog;
import org.panelwright.authoring.Clippings;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;

/** What keys, menus and buttons do to the selection. */
final class Commands {
    /** The text that was last copied in any designer, and its design: image paths in it start from there. */
    private static final Map<String, Path> ORIGIN = new HashMap<>();

    private final Desk desk;
    private final InPlace inPlace;
    private final Runnable connect;

    Commands(Desk desk, InPlace inPlace, Runnable connect) {
        this.desk = desk;
        this.inPlace = inPlace;
        this.connect = connect;
    }

    InPlace inPlace() {
        return inPlace;
    }

    /** Asks where an arrow from the selected card should lead. */
    void connect() {
        connect.run();
    }

    void addState(Point centre) {
        desk.stage.hold();
        desk.gestures.addState(centre, inPlace::nameNewState);
    }

    void addMenu(Point centre) {
        desk.stage.hold();
        desk.gestures.addMenu(centre, inPlace::rename);
    }

    void addImages(Point centre) {
        chooseImages("States from Images").ifPresent(files -> desk.gestures.addImages(files, centre));
    }

    void addFrames(String id) {
        chooseImages("Add Frames to " + id).ifPresent(files -> desk.gestures.addFrames(id, files));
    }

    /** Does the most likely thing to the selection: edits its words, or follows it to where it leads. */
    void open() {
        Optional<Edge> edge = desk.pickedEdge();
        Scene scene = desk.stage.scene().orElse(null);
        if (edge.isEmpty()) {
            boolean elsewhere = desk.picked()
                    .onlyCard()
                    .flatMap(desk::card)
                    .filter(card -> !scene.diagram().declares(card))
                    .isPresent();
            if (elsewhere) {
                desk.showInText();
            } else {
                inPlace.rename();
            }
        } else if (scene.route(edge.get()).cutShort()) {
            goToTarget(edge.get());
        } else if (edge.get().cause().contains(" ")) {
            inPlace.editDelay();
        } else if (edge.get().row().isEmpty()
                && desk.card(edge.get().from()).orElseThrow().kind() != Card.Kind.BLOCK) {
            inPlace.editGuard();
        }
    }

    void goToTarget(Edge edge) {
        desk.card(edge.to()).ifPresent(card -> desk.pickAndReveal(Picked.cards(List.of(card.id()))));
    }

    void selectAll() {
        desk.stage
                .scene()
                .map(Scene::diagram)
                .ifPresent(diagram -> desk.pick(Picked.cards(diagram.cards().stream()
                        .filter(diagram::declares)
                        .map(Card::id)
                        .toList())));
    }

    void delete() {
        if (!desk.picked().isEmpty()) {
            desk.stage.hold();
            desk.gestures.delete(desk.picked());
        }
    }

    void duplicate() {
        if (!desk.picked().cards().isEmpty()) {
            desk.gestures.duplicate(desk.picked().cards());
        }
    }

    void copy() {
        copyThen(() -> {});
    }

    void cut() {
        Picked cards = Picked.cards(desk.picked().cards());
        copyThen(() -> desk.gestures.delete(cards));
    }

    private void copyThen(Runnable next) {
        List<String> ids = desk.picked().cards();
        if (ids.isEmpty() || desk.picked().row().isPresent()) {
            return;
        }
        desk.gestures.ask(subjects -> Clippings.copy(subjects.draft(), subjects.declarations(ids)), text -> {
            Clipboard clipboard = new Clipboard(desk.stage.canvas().getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            ORIGIN.clear();
            ORIGIN.put(text, desk.design.file());
            next.run();
        });
    }

    /** Pastes declarations, or makes states of image files that were copied in a file manager. */
    void paste(Point centre) {
        Clipboard clipboard = new Clipboard(desk.stage.canvas().getDisplay());
        if (clipboard.getContents(FileTransfer.getInstance()) instanceof String[] files) {
            desk.gestures.addImages(Stream.of(files).map(Path::of).toList(), centre);
        } else if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text) {
            desk.gestures.paste(text, ORIGIN.getOrDefault(text, desk.design.file()), centre);
        }
        clipboard.dispose();
    }

    void nudge(Point by) {
        List<String> ids = desk.picked().cards();
        desk.stage.scene().filter(scene -> !ids.isEmpty()).ifPresent(scene -> {
            Scene moved = scene.dragged(Set.copyOf(ids), by);
            desk.stage.hold();
            desk.stage.show(moved);
            desk.moves.keep(moved);
        });
    }

    void arrange() {
        desk.stage.follow();
        desk.moves.arrange();
    }

    void export(String ending) {
        desk.stage.scene().ifPresent(scene -> Export.ask(desk.stage.canvas().getShell(), desk.design, scene, ending));
    }

    private Optional<List<Path>> chooseImages(String title) {
        FileDialog dialog = new FileDialog(desk.stage.canvas().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        dialog.setFilterPath(desk.design.file().getParent().toString());
        dialog.setFilterNames(new String[] {"Images", "All files"});
        dialog.setFilterExtensions(new String[] {"*.png;*.bmp;*.gif;*.jpg;*.jpeg;*.svg;*.PNG;*.BMP;*.GIF;*.JPG", "*"});
        return Optional.ofNullable(dialog.open())
                .map(first -> Stream.of(dialog.getFileNames())
                        .map(Path.of(first)::resolveSibling)
                        .toList());
    }
}
