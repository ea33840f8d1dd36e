package org.panelwright.ui.editor;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.panelwright.ui.api.DesignPane;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.look.Settings;

/** The editor's two panes, of which one or both show. */
final class Panes {
    private static final String EXTENSION_POINT = "org.panelwright.ui.designPane";
    private static final String SETTING = "panes";

    /** Which panes show. */
    enum Mode {
        DESIGN,
        SPLIT,
        TEXT
    }

    private final IWorkbenchPartSite site;
    private final OpenDesign design;
    private final SashForm sash;
    private final Composite text;
    private final Composite drawing;
    private Control designer;
    private Mode mode = Mode.TEXT;
    private boolean drawingInUse;

    /** @param textKeys told whether the keyboard belongs to the text */
    Panes(Composite parent, IWorkbenchPartSite site, OpenDesign design, Consumer<Boolean> textKeys) {
        this.site = site;
        this.design = design;
        sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        text = pane(textKeys);
        drawing = pane(textKeys);
        sash.setWeights(44, 56);
        sash.setMaximizedControl(text);
        Theme.follow(sash, theme -> sash.setBackground(theme.colour(Theme.Role.BORDER)));
    }

    private Composite pane(Consumer<Boolean> textKeys) {
        Composite pane = new Composite(sash, SWT.NONE);
        pane.setLayout(new FillLayout());
        Theme.follow(pane, theme -> pane.setBackground(theme.colour(Theme.Role.BACKGROUND)));
        pane.addListener(SWT.Activate, event -> {
            drawingInUse = pane == drawing;
            textKeys.accept(!drawingInUse);
        });
        return pane;
    }

    Composite textParent() {
        return text;
    }

    Mode mode() {
        return mode;
    }

    /** Shows the panes that the user chose last. */
    void restore() {
        String saved = Settings.get().get(SETTING);
        show(Stream.of(Mode.values())
                .filter(each -> each.name().equals(saved))
                .findFirst()
                .orElse(Mode.SPLIT));
    }

    void choose(Mode choice) {
        Settings.get().put(SETTING, choice.name());
        show(choice);
        if (!focusDesigner()) {
            focusText();
        }
    }

    void focusText() {
        if (mode == Mode.DESIGN) {
            show(Mode.SPLIT);
        }
        ((PanelEditor) site.getPart()).viewer().getTextWidget().setFocus();
    }

    /** Gives the designer the focus if it is the only pane, or had it last. */
    boolean focusDesigner() {
        return (mode == Mode.DESIGN || mode == Mode.SPLIT && drawingInUse) && designer.setFocus();
    }

    void markButtons() {
        site.getService(ICommandService.class).refreshElements(PaneCommand.ID, null);
    }

    private void show(Mode wanted) {
        if (wanted != Mode.TEXT && designer == null) {
            Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                    .findFirst()
                    .ifPresent(element -> SafeRunner.run(() -> designer =
                            ((DesignPane) element.createExecutableExtension("class")).create(drawing, design, site)));
            drawing.layout();
        }
        mode = designer == null ? Mode.TEXT : wanted;
        sash.setMaximizedControl(
                switch (mode) {
                    case DESIGN -> drawing;
                    case SPLIT -> null;
                    case TEXT -> text;
                });
        markButtons();
    }
}
