package org.panelwright.ui.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.editing.Hover;
import org.panelwright.files.Diagnostic;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.RasterImages;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.look.Labels;

/** The box that shows the problems at a place, and what the language says of it, faces included. */
final class HoverCard extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int WIDEST = 520;
    private static final int MOST_PREVIEWS = 8;

    /** What there is to show. */
    record Content(List<Diagnostic> problems, Optional<Hover> hover) {}

    private Composite body;

    HoverCard(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        body.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 4).applyTo(body);
    }

    @Override
    public void setInput(Object input) {
        Stream.of(body.getChildren()).forEach(Control::dispose);
        body.setBackground(Theme.current().colour(Role.SURFACE));
        Content content = (Content) input;
        for (Diagnostic problem : content.problems) {
            fit(Labels.of(body, Designs.sentence(problem.problem()), problem.isError() ? Role.ERROR : Role.WARNING));
            fit(Labels.of(body, Designs.sentence(problem.remedy()), Role.TEXT));
        }
        if (!content.problems.isEmpty()) {
            Labels.of(body, (Util.isMac() ? "⌘1" : "Ctrl+1") + " looks for a quick fix", Role.MUTED);
        }
        content.hover.ifPresent(hover -> {
            fit(Labels.heading(body, hover.title(), 0));
            addPreviews(hover.previews());
            hover.lines().forEach(line -> fit(Labels.of(body, line, Role.TEXT)));
        });
        body.layout(true, true);
    }

    private static void fit(Label label) {
        int natural = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        GridDataFactory.swtDefaults()
                .hint(natural > WIDEST ? WIDEST : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(label);
    }

    private void addPreviews(List<Hover.Preview> all) {
        if (all.isEmpty()) {
            return;
        }
        List<Hover.Preview> previews = all.subList(0, Math.min(all.size(), MOST_PREVIEWS));
        int columns = Math.max(1, WIDEST / previews.get(0).raster().width());
        Composite grid = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.min(columns, previews.size()))
                .applyTo(grid);
        for (Hover.Preview preview : previews) {
            Composite cell = new Composite(grid, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .spacing(0, 2)
                    .extendedMargins(0, 6, 0, 0)
                    .applyTo(cell);
            Image image = RasterImages.of(cell.getDisplay(), preview.raster());
            new Label(cell, SWT.NONE).setImage(image);
            cell.addListener(SWT.Dispose, event -> image.dispose());
            if (!preview.caption().isEmpty()) {
                GridDataFactory.swtDefaults()
                        .align(SWT.CENTER, SWT.TOP)
                        .applyTo(Labels.of(cell, preview.caption(), Role.MUTED));
            }
        }
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int columns, int lines) {
        return new Point(2 * WIDEST, 2 * WIDEST);
    }

    @Override
    public boolean hasContents() {
        return body.getChildren().length > 0;
    }
}
