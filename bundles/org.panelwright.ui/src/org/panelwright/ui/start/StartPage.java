package org.panelwright.ui.start;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.panelwright.files.InputException;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.look.Labels;

/** What the window shows while no design is open: the examples, and the ways to a design of one's own. */
public final class StartPage extends EditorPart {
    private static final String ID = "org.panelwright.ui.start";
    private static final int MARGIN = 28;

    private ScrolledComposite scroller;
    private Composite content;
    private Composite cards;

    private record Input() implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Start";
        }

        @Override
        public String getToolTipText() {
            return "Examples and recent designs";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }
    }

    public static void open(IWorkbenchPage page) {
        SafeRunner.run(() -> page.openEditor(new Input(), ID));
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        content = new Composite(scroller, SWT.NONE);
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Theme.follow(content, theme -> content.setBackground(theme.colour(Role.BACKGROUND)));
        GridLayoutFactory.fillDefaults().margins(MARGIN, 20).spacing(0, 10).applyTo(content);
        addHeader();
        addRecent();
        GridDataFactory.fillDefaults().indent(0, 10).applyTo(Labels.heading(content, "Start from an example", 2));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .applyTo(Labels.of(
                        content,
                        "Click one to open your own copy. Try its keys in the simulator, then flash it to a kit.",
                        Role.MUTED));
        cards = new Composite(content, SWT.NONE);
        cards.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        RowLayoutFactory.fillDefaults().wrap(true).spacing(14).applyTo(cards);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow());
        loadExamples(parent.getDisplay());
    }

    private void addHeader() {
        Composite header = new Composite(content, SWT.NONE);
        header.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(14, 0).applyTo(header);
        new Label(header, SWT.NONE).setImage(Icon.LOGO.image());
        Composite words = new Composite(header, SWT.NONE);
        words.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(words);
        Labels.heading(words, "Panelwright", 10);
        Labels.of(words, "Design, simulate and flash SmartDisplay switch panels", Role.MUTED)
                .setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        addButton(
                header,
                "New Panel…",
                Icon.NEW,
                () -> NewPanelWizard.open(getSite().getPage()));
        addButton(
                header,
                "Open…",
                Icon.OPEN,
                () -> UserDesigns.askAndOpen(getSite().getPage()));
    }

    private static void addButton(Composite parent, String text, Icon icon, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setImage(icon.image());
        button.addListener(SWT.Selection, event -> action.run());
    }

    private void addRecent() {
        List<Path> recent = UserDesigns.recent();
        if (recent.isEmpty()) {
            return;
        }
        GridDataFactory.fillDefaults().indent(0, 10).applyTo(Labels.heading(content, "Recent", 2));
        Composite row = new Composite(content, SWT.NONE);
        row.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        RowLayoutFactory.fillDefaults().wrap(true).spacing(8).applyTo(row);
        for (Path file : recent) {
            String name = LegacyActionTools.escapeMnemonics(file.getFileName().toString());
            addButton(row, name, Icon.PANEL, () -> Designs.open(getSite().getPage(), file));
        }
    }

    private void loadExamples(Display display) {
        Job.createSystem("Drawing the examples", monitor -> {
                    try {
                        Example.forEachPackaged(example -> {
                            if (!display.isDisposed()) {
                                display.asyncExec(() -> addCard(example));
                            }
                        });
                        return Status.OK_STATUS;
                    } catch (IOException | InputException e) {
                        return Status.error("The examples cannot be read.", e);
                    }
                })
                .schedule();
    }

    private void addCard(Example example) {
        if (!cards.isDisposed()) {
            new ExampleCard(cards, example, () -> openCopy(example));
            reflow();
        }
    }

    private void openCopy(Example example) {
        try {
            Designs.open(getSite().getPage(), example.copyTo(UserDesigns.folder()));
        } catch (InputException e) {
            Designs.explain(getSite().getShell(), "Cannot Copy the Example", e);
        }
    }

    private void reflow() {
        scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        content.layout(true, true);
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
