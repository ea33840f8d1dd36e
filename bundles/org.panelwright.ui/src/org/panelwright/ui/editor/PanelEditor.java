package org.panelwright.ui.editor;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.StatusTextEditor;
import org.panelwright.ui.api.OpenDesign;

/** The editor of a design: one document and one undo history behind a text pane and a designer pane. */
public final class PanelEditor extends StatusTextEditor {
    private final EditedDesign design = new EditedDesign(this);
    private Panes panes;
    private IDocument document;

    public PanelEditor() {
        setDocumentProvider(DesignDocuments.SHARED);
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        document = Objects.requireNonNullElseGet(getDocumentProvider().getDocument(input), Document::new);
        design.textChanged();
    }

    @Override
    public void createPartControl(Composite parent) {
        panes = new Panes(parent, getSite(), design);
        super.createPartControl(panes.textParent());
        viewer().addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                design.textChanged();
            }
        });
        viewer().addPostSelectionChangedListener(
                        event -> design.caretMoved(viewer().getSelectedRange().x, viewer().getSelectedRange().y));
        panes.restore();
    }

    IDocument document() {
        return document;
    }

    SourceViewer viewer() {
        return (SourceViewer) getSourceViewer();
    }

    void showText() {
        panes.showText();
    }

    void showRange(int offset, int length) {
        viewer().setSelectedRange(offset, length);
        viewer().revealRange(offset, length);
    }

    void followDisk() {
        if (!isDirty() && DesignDocuments.SHARED.changedOnDisk(getEditorInput())) {
            SafeRunner.run(() -> DesignDocuments.SHARED.reload(getEditorInput()));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == OpenDesign.class ? type.cast(design) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        design.close();
        super.dispose();
    }
}
