package org.panelwright.ui.editor;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Shows the caret's line and column, and the file's encoding, in the status line. */
public final class StatusContributor extends EditorActionBarContributor {
    private static final String CATEGORY = ITextEditorActionConstants.STATUS_CATEGORY_INPUT_POSITION;
    private static final int WIDTH_IN_CHARACTERS = 36;

    private final org.eclipse.ui.texteditor.StatusLineContributionItem position =
            new org.eclipse.ui.texteditor.StatusLineContributionItem(CATEGORY, true, WIDTH_IN_CHARACTERS);

    @Override
    public void contributeToStatusLine(IStatusLineManager line) {
        line.add(position);
    }

    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof PanelEditor panel) {
            panel.setStatusField(position, CATEGORY);
        }
    }
}
