package org.panelwright.ui.inspector.pages;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.authoring.Art;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.drawing.PixelFile;
import org.panelwright.dsl.UserPaths;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.pixels.Bitmap;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.inspector.drawing.PixelDialog;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.session.Session;

/** Opens a picture in the pixel editor, and sees to it that the drawing ends up in the right place. */
final class PixelEditing {
    private static final String KEEP = "&Keep in the Design";

    private final Shell shell;
    private final PictureSection.Slot slot;
    private Optional<Bitmap> forDesign = Optional.empty();

    private PixelEditing(Shell shell, PictureSection.Slot slot) {
        this.shell = shell;
        this.slot = slot;
    }

    /** The drawing, if it is to be written into the design rather than to its file. */
    static Optional<Bitmap> open(Session session, PictureSection.Slot slot, boolean toFile) throws Refusal {
        PixelEditing editing = new PixelEditing(session.form().getShell(), slot);
        Art art = slot.art().withOption("invert", Optional.empty());
        Optional<Bitmap> shown = session.previews()
                .of(session.draft(), slot.owner(), Optional.of(art), Optional.empty(), slot.part())
                .map(frame -> frame.face().bitmap());
        // A named picture may be a small part of a stack, so it keeps its size.
        boolean ownSize = art.kind() == Art.Kind.PIXELS
                && !art.word().isEmpty()
                && (slot.owner() instanceof PictureDeclaration
                        || shown.isEmpty()
                        || !slot.part()
                                .size()
                                .holds(Bitmap.fromRows(art.words()).size()));
        Bitmap start = ownSize
                ? Bitmap.fromRows(art.words())
                : shown.orElse(Bitmap.blank(slot.part().size()));
        Optional<Path> path = Optional.of(art)
                .filter(each ->
                        toFile && each.kind() == Art.Kind.IMAGE && !each.word().contains("{"))
                .flatMap(each -> UserPaths.resolve(session.draft().file(), each.word()));
        if (path.isPresent()) {
            PixelFile file = new PixelFile(path.get(), slot.part().size());
            String name = path.get().getFileName().toString();
            editing.dialog(name, start, drawn -> drawn.equals(start) || editing.save(file, name, drawn));
        } else {
            editing.dialog(slot.owner().getName(), start, editing::keep);
        }
        return editing.forDesign;
    }

    private void dialog(String name, Bitmap start, Predicate<Bitmap> saver) {
        new PixelDialog(
                        shell,
                        name,
                        start,
                        slot.before().filter(each -> each.size().equals(start.size())),
                        slot.light(),
                        saver)
                .open();
    }

    private boolean keep(Bitmap drawn) {
        forDesign = Optional.of(drawn);
        return true;
    }

    private boolean save(PixelFile file, String name, Bitmap drawn) {
        Shell over = Optional.ofNullable(shell.getDisplay().getActiveShell()).orElse(shell);
        Optional<String> loss = file.loss();
        if (loss.isPresent()) {
            String[] answers = file.isWritable()
                    ? new String[] {KEEP, "&Overwrite the File", "Cancel"}
                    : new String[] {KEEP, "Cancel"};
            String message = name + " " + loss.get()
                    + ". The drawing can be kept in the design instead, which leaves the file as it is.";
            int answer = MessageDialog.open(
                    MessageDialog.QUESTION,
                    over,
                    "Where Should the Drawing Go?",
                    Paint.literal(message),
                    SWT.SHEET,
                    answers);
            if (answer != 1 || !file.isWritable()) {
                return answer == 0 && keep(drawn);
            }
        }
        try {
            file.save(drawn, loss.isPresent());
            return true;
        } catch (Refusal e) {
            String message = Paint.literal(Designs.sentence(e.getMessage()));
            return MessageDialog.open(
                                    MessageDialog.ERROR,
                                    over,
                                    "Cannot Save " + name,
                                    message,
                                    SWT.SHEET,
                                    KEEP,
                                    "Cancel")
                            == 0
                    && keep(drawn);
        }
    }
}
