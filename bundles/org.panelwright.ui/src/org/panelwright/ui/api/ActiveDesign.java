package org.panelwright.ui.api;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** The design of the active editor. */
public final class ActiveDesign {
    private ActiveDesign() {}

    public static Optional<OpenDesign> in(IWorkbenchPage page) {
        return Optional.ofNullable(page)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(OpenDesign.class));
    }

    /** Tells {@code follower} now, and again at each change until {@code owner} is disposed. */
    public static void follow(IWorkbenchPage page, Widget owner, Consumer<Optional<OpenDesign>> follower) {
        Tracker tracker = new Tracker(page, owner, follower);
        page.addPartListener(tracker);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(tracker));
        follower.accept(tracker.known);
    }

    private static final class Tracker implements IPartListener2 {
        private final IWorkbenchPage page;
        private final Widget owner;
        private final Consumer<Optional<OpenDesign>> follower;
        private Optional<OpenDesign> known;

        Tracker(IWorkbenchPage page, Widget owner, Consumer<Optional<OpenDesign>> follower) {
            this.page = page;
            this.owner = owner;
            this.follower = follower;
            known = in(page);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            check();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            checkSoon();
        }

        @Override
        public void partOpened(IWorkbenchPartReference part) {
            checkSoon();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            checkSoon();
        }

        /** The page names its new active editor only after it has told its listeners. */
        private void checkSoon() {
            Display.getCurrent().asyncExec(this::check);
        }

        private void check() {
            if (!owner.isDisposed() && !in(page).equals(known)) {
                known = in(page);
                follower.accept(known);
            }
        }
    }
}
