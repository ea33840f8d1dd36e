package org.panelwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.texteditor.StatusTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.panelwright.files.InputException;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.text.TextCommands;
import org.panelwright.ui.text.TextPane;

/** The editor of a design: one document and one undo history behind a text pane and a designer pane. */
public final class PanelEditor extends StatusTextEditor {
    private static final String OWN = "org.panelwright.ui.";
    private static final List<String> SHARED_KEYS = List.of(
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE,
            ITextEditorActionConstants.DELETE,
            ITextEditorActionConstants.SELECT_ALL);

    private final EditedDesign design = new EditedDesign(this);
    private final Map<String, IAction> withdrawn = new HashMap<>();
    private Panes panes;
    private TextPane text;
    private IDocument document;
    private IContextActivation textKeys;

    public PanelEditor() {
        setDocumentProvider(DesignDocuments.SHARED);
        setEditorContextMenuId(OWN + "editor.text");
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        document = getDocumentProvider().getDocument(input);
        design.compileNow();
    }

    @Override
    public void createPartControl(Composite parent) {
        panes = new Panes(parent, getSite(), design, this::giveKeysToText);
        super.createPartControl(panes.textParent());

        text.start();
        document.addDocumentListener(design);
        viewer().addPostSelectionChangedListener(event -> {
            Point range = viewer().getSelectedRange();
            design.caretMoved(range.x, range.y);
        });
        giveKeysToText(true);
        panes.restore();
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int style) {
        text = new TextPane(parent, (CompositeRuler) ruler, style, design, getEditorSite());
        setSourceViewerConfiguration(text.setup());
        return text.viewer();
    }

    @Override
    protected IVerticalRuler createVerticalRuler() {
        return new CompositeRuler();
    }

    /** The text's shortcuts must not swallow the keys that are meant for the designer. */
    private void giveKeysToText(boolean toText) {
        IContextService contexts = getSite().getService(IContextService.class);
        if (toText && textKeys == null) {
            textKeys = contexts.activateContext(OWN + "text");
            withdrawn.forEach(this::setAction);
            updateSelectionDependentActions();
        } else if (!toText && textKeys != null) {
            contexts.deactivateContext(textKeys);
            textKeys = null;
            for (String id : SHARED_KEYS) {
                withdrawn.put(id, getAction(id));
                setAction(id, null);
            }
        }
    }

    @Override
    protected void createActions() {
        super.createActions();
        SHARED_KEYS.forEach(id -> {
            getAction(id).setImageDescriptor(null);
            getAction(id).setDisabledImageDescriptor(null);
        });
        TextCommands commands = text.commands();
        addCommand(OWN + "definition", "Go to &Definition", commands::goToDefinition);
        addCommand(OWN + "references", "Find Ref&erences", commands::findReferences);
        addCommand(OWN + "rename", "Re&name…", commands::rename);
        addCommand(OWN + "comment", "Toggle Co&mment", commands::toggleComment);
        addCommand(OWN + "format", "&Format", commands::format);
        addCommand(OWN + "quickFix", "&Quick Fix", commands::quickFix);
        addCommand(
                ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS,
                "C&omplete",
                () -> viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
    }

    private void addCommand(String command, String label, Runnable work) {
        Action action = new Action(label) {
            @Override
            public void run() {
                panes.focusText();
                work.run();
            }
        };
        action.setActionDefinitionId(command);
        setAction(command, action);
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        List<List<String>> groups = List.of(
                List.of(OWN + "quickFix", OWN + "definition", OWN + "references"),
                List.of(OWN + "rename", OWN + "comment", OWN + "format"),
                SHARED_KEYS.subList(0, 3));
        for (List<String> group : groups) {
            group.forEach(id -> addAction(menu, id));
            menu.add(new Separator());
        }
        menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    @Override
    protected void handleCursorPositionChanged() {
        super.handleCursorPositionChanged();
        setStatusLineMessage(null);
    }

    @Override
    protected String getCursorPosition() {
        StyledText widget = viewer().getTextWidget();
        int caret = widget.getCaretOffset();
        int line = widget.getLineAtOffset(caret);
        return "Line " + (text.viewer().widgetLine2ModelLine(line) + 1) + ", column "
                + (caret - widget.getOffsetAtLine(line) + 1) + "    " + DesignDocuments.SHARED.encodingOf(document);
    }

    IDocument document() {
        return document;
    }

    ProjectionViewer viewer() {
        return text.viewer();
    }

    Panes panes() {
        return panes;
    }

    void showRange(int offset, int length) {
        viewer().exposeModelRange(new org.eclipse.jface.text.Region(offset, length));
        viewer().setSelectedRange(offset, length);
        viewer().revealRange(offset, Math.min(length, 1));
    }

    /** Takes up what another program has done to the file, unless that would lose edits. */
    void followDisk() {
        if (!Files.exists(design.file())) {
            DesignDocuments.SHARED.setCanSaveDocument(getEditorInput());
        } else if (!isDirty() && DesignDocuments.SHARED.changedOnDisk(getEditorInput())) {
            try {
                DesignDocuments.SHARED.reload(getEditorInput(), design::apply);
            } catch (CoreException e) {
                setStatusLineMessage(getPartName() + " has changed on disk. " + e.getMessage());
            }
        }
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (Saving.mayReplace(getSite().getShell(), getEditorInput())) {
            super.doSave(monitor);
        } else if (monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    protected void handleExceptionOnSave(CoreException failure, IProgressMonitor monitor) {
        MessageDialog.openError(getSite().getShell(), "Cannot Save", failure.getMessage());
        if (monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    protected void performSaveAs(IProgressMonitor monitor) {
        Saving.askForFile(getSite().getShell(), design.file()).ifPresent(this::saveAs);
    }

    void saveAs(Path file) {
        DesignInput input = new DesignInput(file);
        if (input.file().equals(design.file())) {
            doSave(new NullProgressMonitor());
        } else if (getSite().getPage().findEditor(input) != null) {
            MessageDialog.openError(
                    getSite().getShell(), "Cannot Save", "That file is open in another tab. Close it first.");
        } else {
            try {
                DesignDocuments.SHARED.move(document, input);
                setInputWithNotify(input);
                text.restart();
            } catch (InputException e) {
                Designs.explain(getSite().getShell(), "Cannot Save", e);
            }
        }
    }

    @Override
    public void setFocus() {
        if (!panes.focusDesigner()) {
            super.setFocus();
        }
        design.later(panes::markButtons);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == OpenDesign.class) {
            return type.cast(design);
        }
        return type == IContentOutlinePage.class && text != null ? type.cast(text.outline()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        design.close();
        super.dispose();
    }
}
