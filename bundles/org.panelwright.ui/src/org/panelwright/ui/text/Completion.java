package org.panelwright.ui.text;

import java.util.List;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.panelwright.editing.Proposal;
import org.panelwright.files.Replacement;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.look.Labels;

/** One entry in the list of completions. Once it is inserted, Tab goes through the parts that are left to fill in. */
final class Completion implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final OpenDesign design;
    private final Proposal proposal;

    Completion(OpenDesign design, Proposal proposal) {
        this.design = design;
        this.proposal = proposal;
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        Replacement edit = proposal.edit();
        try {
            String typed = document.get(edit.offset(), caret - edit.offset());
            return edit.text().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        Replacement edit = proposal.edit();
        // The user may have typed on since the list was made.
        design.apply(List.of(new Replacement(edit.offset(), caret - edit.offset(), edit.text())));
        if (proposal.stops().size() > 1) {
            SafeRunner.run(() -> link(viewer));
        }
    }

    private void link(ITextViewer viewer) throws BadLocationException {
        List<Proposal.Stop> stops = proposal.stops();
        int start = proposal.edit().offset();
        LinkedModeModel model = new LinkedModeModel();
        for (int i = 0; i < stops.size() - 1; i++) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(
                    viewer.getDocument(),
                    start + stops.get(i).offset(),
                    stops.get(i).length(),
                    i));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI linked = new LinkedModeUI(model, viewer);
        linked.setExitPosition(viewer, start + stops.get(stops.size() - 1).offset(), 0, Integer.MAX_VALUE);
        linked.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        linked.enter();
    }

    @Override
    public Point getSelection(IDocument document) {
        Proposal.Stop first = proposal.stops().stream()
                .findFirst()
                .orElse(new Proposal.Stop(proposal.edit().text().length(), 0));
        return new Point(proposal.edit().offset() + first.offset(), first.length());
    }

    @Override
    public void apply(IDocument document) {
        design.apply(List.of(proposal.edit()));
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append("   " + proposal.detail(), Labels.MUTED);
    }

    @Override
    public Image getImage() {
        Icon icon = switch (proposal.kind()) {
            case STATE -> Icon.STATE;
            case SWITCH -> Icon.SWITCH;
            case PICTURE, ICON, FILE -> Icon.PICTURE;
            case PARAMETER, VALUE, VARIABLE -> Icon.VARIABLE;
            case FOLDER -> Icon.OPEN;
            case SNIPPET -> Icon.NEW;
            case COLOUR, OPTION, KEYWORD -> Icon.WORD;
        };
        return icon.image();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
