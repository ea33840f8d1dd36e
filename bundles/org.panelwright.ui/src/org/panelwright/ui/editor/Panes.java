package org.panelwright.ui.editor;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.panelwright.ui.api.DesignPane;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;

/** The editor's two panes, and the bar that chooses which of them show. */
final class Panes {
    private static final String EXTENSION_POINT = "org.panelwright.ui.designPane";
    private static final String SETTING = "panes";

    /** Which panes show. */
    enum Mode {
        DESIGN("Design"),
        SPLIT("Split"),
        TEXT("Text");

        private final String label;

        Mode(String label) {
            this.label = label;
        }
    }

    private final IWorkbenchPartSite site;
    private final OpenDesign design;
    private final Optional<IConfigurationElement> supplier = Stream.of(
                    Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT))
            .findFirst();
    private final Map<Mode, ToolItem> buttons = new EnumMap<>(Mode.class);
    private final SashForm sash;
    private final Composite text;
    private final Composite drawing;
    private Control designer;
    private Mode mode = Mode.TEXT;

    Panes(Composite parent, IWorkbenchPartSite site, OpenDesign design) {
        this.site = site;
        this.design = design;
        Composite whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        sash = new SashForm(whole, SWT.HORIZONTAL | SWT.SMOOTH);
        sash.setLayoutData(new GridData(GridData.FILL_BOTH));
        text = pane();
        drawing = pane();
        sash.setWeights(45, 55);
        sash.setMaximizedControl(text);
        Composite bar = new Composite(whole, SWT.NONE);
        bar.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(bar);
        ToolBar choices = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        if (supplier.isPresent()) {
            Stream.of(Mode.values()).forEach(each -> addButton(choices, each));
        }
        Theme.keepColours(bar);
        Theme.keepColours(choices);
        Theme.keepColours(sash);
        Theme.follow(bar, theme -> {
            bar.setBackground(theme.colour(Theme.Role.SURFACE));
            choices.setBackground(theme.colour(Theme.Role.SURFACE));
            sash.setBackground(theme.colour(Theme.Role.SURFACE));
        });
    }

    private Composite pane() {
        Composite pane = new Composite(sash, SWT.NONE);
        pane.setLayout(new FillLayout());
        return pane;
    }

    private void addButton(ToolBar choices, Mode choice) {
        ToolItem button = new ToolItem(choices, SWT.RADIO);
        button.setText(choice.label);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                choose(choice);
            }
        });
        buttons.put(choice, button);
    }

    Composite textParent() {
        return text;
    }

    /** Shows the panes that the user chose last. */
    void restore() {
        String saved = settings().get(SETTING);
        show(Stream.of(Mode.values())
                .filter(each -> each.name().equals(saved))
                .findFirst()
                .orElse(Mode.SPLIT));
    }

    void choose(Mode choice) {
        settings().put(SETTING, choice.name());
        show(choice);
        (mode == Mode.DESIGN ? designer : text).setFocus();
    }

    void showText() {
        if (mode == Mode.DESIGN) {
            show(Mode.SPLIT);
        }
    }

    /** Gives the designer the focus if it is the only pane. */
    boolean focusDesigner() {
        return mode == Mode.DESIGN && designer.setFocus();
    }

    private void show(Mode wanted) {
        if (wanted != Mode.TEXT && designer == null) {
            supplier.ifPresent(element -> SafeRunner.run(() -> designer =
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
        buttons.forEach((each, button) -> button.setSelection(each == mode));
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(org.osgi.framework.FrameworkUtil.getBundle(Panes.class))
                .getDialogSettings();
    }
}
