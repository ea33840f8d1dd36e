package org.panelwright.ui.designer;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.ui.api.Designs;

/** Images dropped on the background become states, and on a card its frames. A dropped design is opened. */
final class FileDrop extends DropTargetAdapter {
    private final Desk desk;
    private final Highlights highlights;
    private final IWorkbenchPage page;

    private FileDrop(Desk desk, Highlights highlights, IWorkbenchPage page) {
        this.desk = desk;
        this.highlights = highlights;
        this.page = page;
    }

    static void install(Desk desk, Highlights highlights, IWorkbenchPage page) {
        DropTarget target = new DropTarget(desk.stage.canvas(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop(desk, highlights, page));
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        dragOver(event);
    }

    /** Never a move, after which a file manager would delete the image that the design refers to. */
    @Override
    public void dragOver(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
        highlights.aimAt(card(event));
    }

    @Override
    public void dragLeave(DropTargetEvent event) {
        highlights.aimAt(Optional.empty());
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (!(event.data instanceof String[] names)) {
            return;
        }
        Map<Boolean, List<Path>> files = Stream.of(names)
                .map(Path::of)
                .sorted()
                .collect(Collectors.partitioningBy(
                        file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".panel")));
        List<Path> images = files.get(false);
        if (!images.isEmpty()) {
            desk.stage.hold();
            card(event)
                    .ifPresentOrElse(
                            card -> desk.gestures.addFrames(card.id(), images),
                            () -> desk.gestures.addImages(images, point(event)));
        }
        event.display.asyncExec(() -> files.get(true).forEach(design -> Designs.open(page, design)));
    }

    private Optional<Card> card(DropTargetEvent event) {
        return desk.stage.scene().flatMap(scene -> scene.cardAt(point(event), 0));
    }

    private Point point(DropTargetEvent event) {
        org.eclipse.swt.graphics.Point pixel = desk.stage.canvas().toControl(event.x, event.y);
        return desk.stage.view().toDiagram(new Point(pixel.x, pixel.y));
    }
}
