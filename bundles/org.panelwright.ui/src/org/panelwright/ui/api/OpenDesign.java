package org.panelwright.ui.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;

/** A design that is open in an editor. It is used on the UI thread, and calls its listeners there. */
public interface OpenDesign {
    /** What happens to an open design. */
    interface Listener {
        /** There is a new {@link OpenDesign#latest()}, because the text, an import or an image has changed. */
        default void compiled(Snapshot snapshot) {}

        /**
         * Whether this is the preview, which hears of every compile at once. While text is being typed the others hear
         * only when it pauses, so that their work does not hold the preview up.
         */
        default boolean isPreview() {
            return false;
        }

        default void selectionChanged(Selection selection) {}

        default void activityChanged(Optional<Activity> activity) {}

        default void closed() {}
    }

    /** An absolute path. Save As changes it. */
    Path file();

    IDocument document();

    /** The newest compile, with or without errors. Empty until the first has ended. */
    Optional<Snapshot> latest();

    /** The newest compile that has a machine. */
    Optional<Snapshot> lastGood();

    /** Whether the snapshot's offsets fit the document as it is now. */
    boolean isCurrent(Snapshot snapshot);

    /** Hands over a snapshot of the present text: at once if there is one, else when its compile ends. */
    void whenCurrent(Consumer<Snapshot> action);

    /** Makes the edits as one undo step and recompiles at once. Every offset refers to the text before them. */
    void apply(List<Replacement> edits);

    void undo();

    void redo();

    Selection selection();

    /** Moves the selection, and with it the caret, but not the keyboard focus. */
    void select(int offset, int length, Object source);

    /** Brings a place to the front, opening its file if that is another. */
    void reveal(Place place);

    Optional<Activity> activity();

    void setActivity(Optional<Activity> activity);

    void addListener(Listener listener);

    void removeListener(Listener listener);
}
