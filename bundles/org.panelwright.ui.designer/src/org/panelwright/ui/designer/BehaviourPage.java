package org.panelwright.ui.designer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.ui.api.Activity;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.designer.edit.Feed;
import org.panelwright.ui.designer.view.Buttons;
import org.panelwright.ui.designer.view.Buttons.Button;
import org.panelwright.ui.designer.view.Stage;

/** The behaviour diagram of an open design: puts its parts together and keeps them in step with the design. */
final class BehaviourPage implements OpenDesign.Listener {
    private final Desk desk;
    private final Stage stage;
    private final Highlights highlights;
    private final Menus menus;
    private final Commands commands;
    private final Buttons buttons;
    private final Notices notices;
    private final Pointer pointer;
    private double aspect;
    private boolean selectionDue = true;

    BehaviourPage(Composite parent, OpenDesign design, IWorkbenchPartSite site, Text searchField, Label searchCount) {
        stage = new Stage(parent);
        desk = new Desk(design, stage, this::refused);
        highlights = new Highlights(desk);
        menus = new Menus(desk, new InPlace(desk));
        commands = menus.commands();
        buttons = new Buttons(stage, adding(), viewing());
        notices = new Notices(desk, buttons::beside);
        pointer = new Pointer(desk, highlights, pixel -> buttons.hover(pixel).or(() -> notices.linkAt(pixel)), menus);
        List.of(highlights, pointer, buttons, notices).forEach(stage::add);
        new Keys(desk, commands, pointer, new Search(desk, searchField, searchCount)::begin).install();
        FileDrop.install(desk, highlights, site.getPage());
        EditMenu.install(
                stage.canvas(),
                site,
                Map.of(
                        IWorkbenchCommandConstants.EDIT_CUT, commands::cut,
                        IWorkbenchCommandConstants.EDIT_COPY, commands::copy,
                        IWorkbenchCommandConstants.EDIT_PASTE, () -> commands.paste(desk.freeSpot()),
                        IWorkbenchCommandConstants.EDIT_SELECT_ALL, commands::selectAll));
        Theme.keepColours(stage.canvas());
        Theme.follow(stage.canvas(), theme -> stage.setPalette(theme.isDark() ? Palette.DARK : Palette.LIGHT));
        stage.canvas()
                .getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = desk.describe()));
        desk.feed.follow(this::shown);
        design.addListener(this);
        stage.canvas().addListener(SWT.Resize, event -> resized());
        stage.canvas().addListener(SWT.Dispose, event -> {
            design.removeListener(this);
            desk.feed.close();
        });
        design.latest().ifPresent(this::compiled);
    }

    Control control() {
        return stage.canvas();
    }

    private List<Button> adding() {
        return List.of(
                new Button("+ State", "Add a state (N)", () -> commands.addState(desk.freeSpot())),
                new Button(
                        "+ Image",
                        "Add a state for each of some image files",
                        () -> commands.addImages(desk.freeSpot())),
                new Button("+ Menu", "Add a menu (M)", () -> commands.addMenu(desk.freeSpot())),
                new Button("Arrange", "Lay the diagram out automatically (L)", commands::arrange),
                new Button("Export", "Save the diagram as SVG or PNG", menus::showExport));
    }

    private List<Button> viewing() {
        return List.of(
                new Button("−", "Zoom out (-)", () -> stage.zoom(-1)),
                new Button(() -> Math.round(stage.view().zoom() * 100) + "%", "Actual size (1)", stage::lifeSize),
                new Button("+", "Zoom in (+)", () -> stage.zoom(1)),
                new Button("Fit", "Show the whole diagram (0)", stage::fit));
    }

    private void refused(String reason) {
        notices.refuse(Optional.of(reason));
    }

    /** A diagram that nobody has touched is laid out again for a pane of quite another shape. */
    private void resized() {
        if (aspect != desk.aspect() && stage.isFitted() && desk.positions.pins().isEmpty()) {
            aspect = desk.aspect();
            desk.feed.rearrange(Arrangement.NONE);
        }
    }

    private void shown(Feed.Shown shown) {
        pointer.sceneChanged();
        stage.show(shown.scene());
        desk.show(desk.picked().in(shown.diagram(), shown.renamed()));
        if (selectionDue) {
            selectionChanged(desk.design.selection());
        }
        highlights.light(shown.diagram(), desk.design.activity());
    }

    @Override
    public void compiled(Snapshot snapshot) {
        if (desk.feed
                .shown()
                .filter(shown -> shown.snapshot().text().equals(snapshot.text()))
                .isEmpty()) {
            commands.inPlace().abandon();
        }
        desk.feed.compiled(snapshot);
        notices.refuse(Optional.empty());
    }

    /** Offsets mean nothing to a scene of an older text, so then the selection waits for the next scene. */
    @Override
    public void selectionChanged(Selection selection) {
        Optional<Feed.Shown> current = desk.feed.shown().filter(shown -> desk.design.isCurrent(shown.snapshot()));
        selectionDue = current.isEmpty() && selection.source() != desk;
        if (current.isPresent() && selection.source() != desk) {
            Diagram diagram = current.get().diagram();
            Picked picked = Picked.at(diagram, diagram.file(), selection.offset());
            if (!picked.equals(desk.picked())) {
                desk.show(picked);
                desk.bounds(picked).ifPresent(stage::reveal);
            }
        }
    }

    @Override
    public void activityChanged(Optional<Activity> activity) {
        stage.scene().ifPresent(scene -> highlights.light(scene.diagram(), activity));
    }
}
