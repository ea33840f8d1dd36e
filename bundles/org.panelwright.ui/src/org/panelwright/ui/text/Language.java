package org.panelwright.ui.text;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;
import org.panelwright.editing.LanguageServices;
import org.panelwright.ui.api.OpenDesign;

/** Puts one design's questions to the language services on a thread of its own. */
final class Language implements AutoCloseable {
    private static final Map<Language, Source> OPEN = new ConcurrentHashMap<>();

    /** A text and the file that it stands for. */
    record Source(Path file, String text) {}

    /** What to work out in the background. */
    @FunctionalInterface
    interface Question<T> {
        T answer(LanguageServices services, Path file, String text);
    }

    private final OpenDesign design;
    private final Display display = Display.getCurrent();
    private final LanguageServices services = new LanguageServices(Language::openText);
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread made = new Thread(work, "Panelwright language services");
        made.setDaemon(true);
        return made;
    });
    private volatile Source source;

    Language(OpenDesign design) {
        this.design = design;
        textChanged();
    }

    static Optional<String> openText(Path file) {
        return OPEN.values().stream()
                .filter(each -> each.file.equals(file))
                .map(Source::text)
                .findFirst();
    }

    void textChanged() {
        source = new Source(design.file(), design.document().get());
        OPEN.put(this, source);
    }

    /** Hands over the answer on the UI thread, unless the text has changed by then. */
    <T> void ask(Question<T> question, Consumer<T> use) {
        Source asked = source;
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> SafeRunner.run(() -> {
            if (!stands(asked)) {
                return;
            }
            T answer = question.answer(services, asked.file, asked.text);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (stands(asked)) {
                        use.accept(answer);
                    }
                });
            }
        }));
    }

    /** For hovers and completion, which JFace already calls in the background. */
    <T> T askHere(Question<T> question) {
        Source asked = source;
        return question.answer(services, asked.file, asked.text);
    }

    private boolean stands(Source asked) {
        return asked == source && !thread.isShutdown();
    }

    @Override
    public void close() {
        OPEN.remove(this);
        thread.shutdown();
    }
}
