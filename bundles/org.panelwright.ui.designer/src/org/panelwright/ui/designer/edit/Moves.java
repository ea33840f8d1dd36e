package org.panelwright.ui.designer.edit;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.ui.api.OpenDesign;

/** Changes to the cards' positions, which take their turn in the text's own undo history. */
public final class Moves {
    private final OpenDesign design;
    private final Positions positions;
    private final Feed feed;

    public Moves(OpenDesign design, Positions positions, Feed feed) {
        this.design = design;
        this.positions = positions;
        this.feed = feed;
    }

    /** Keeps a scene that has been dragged into shape. */
    public void keep(Scene moved) {
        Map<String, Point> pins = new HashMap<>(positions.pins());
        pins.putAll(moved.arrangement().corners());
        record("Move", pins, moved.arrangement());
    }

    /** Forgets every position, so that the diagram is arranged automatically. */
    public void arrange() {
        record("Arrange", Map.of(), Arrangement.NONE);
    }

    /** Pins the cards where they are, so that an edit made with the mouse does not move them from under it. */
    void freeze() {
        feed.shown()
                .ifPresent(shown -> positions.add(shown.scene().arrangement().corners()));
    }

    void place(String id, Point corner) {
        positions.add(Map.of(id, new Point(Math.rint(corner.x()), Math.rint(corner.y()))));
    }

    private void record(String label, Map<String, Point> pins, Arrangement arrangement) {
        Step step = new Step(label, pins, arrangement);
        IDocumentUndoManager text = DocumentUndoManagerRegistry.getDocumentUndoManager(design.document());
        step.swap();
        if (text != null) {
            text.commit();
            step.addContext(text.getUndoContext());
            OperationHistoryFactory.getOperationHistory().add(step);
        }
    }

    /** Holds the positions that are not in force, and trades them for those that are. */
    private final class Step extends AbstractOperation {
        private Map<String, Point> pins;
        private Arrangement arrangement;

        Step(String label, Map<String, Point> pins, Arrangement arrangement) {
            super(label);
            this.pins = pins;
            this.arrangement = arrangement;
        }

        IStatus swap() {
            Map<String, Point> present = positions.pins();
            Arrangement shown =
                    feed.shown().map(each -> each.scene().arrangement()).orElse(Arrangement.NONE);
            positions.set(pins);
            feed.rearrange(arrangement);
            pins = present;
            arrangement = shown;
            return Status.OK_STATUS;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return swap();
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return swap();
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return swap();
        }
    }
}
