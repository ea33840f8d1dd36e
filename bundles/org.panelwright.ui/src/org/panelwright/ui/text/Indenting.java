package org.panelwright.ui.text;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents a new line, one step more after an opening brace, and steps back for a closing one. */
final class Indenting implements IAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String before;
        try {
            int start = document.getLineInformationOfOffset(command.offset).getOffset();
            before = document.get(start, command.offset - start);
        } catch (BadLocationException e) {
            return;
        }
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            command.text +=
                    before.substring(0, before.length() - before.stripLeading().length())
                            + (before.stripTrailing().endsWith("{") ? STEP : "");
        } else if ("\t".equals(command.text)) {
            command.text = STEP;
        } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
            command.offset -= STEP.length();
            command.length += STEP.length();
        }
    }
}
