package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import org.panelwright.authoring.Art;
import org.panelwright.authoring.FaceEdits;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Session;

/** A named picture, which any state can show. */
final class PicturePage extends Page<PictureDeclaration> {
    private final PictureSection pictures;

    PicturePage(Session session) {
        super(session, PictureDeclaration.class);
        pictures = new PictureSection(session);
    }

    @Override
    void fill(PictureDeclaration declared) {
        header("Picture", declared);
        Part part = Modules.partFor(session, declared);
        Picture picture = declared.getPicture();
        Optional<Frame> frame =
                session.previews().of(draft(), declared, Optional.of(Art.of(picture)), Optional.empty(), part);
        Timeline.in(form).show(part, List.of(new Timeline.Shot(() -> frame, "")), 0, List.of());
        pictures.fill(new PictureSection.Slot(
                declared,
                Optional.of(picture),
                part,
                Colour.WHITE.rgb(),
                Optional.empty(),
                art -> FaceEdits.replace(draft(), picture, art)));
    }
}
