package org.panelwright.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.files.Replacement;
import org.panelwright.files.TextFile;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.text.Edits;

/** Reads and saves designs straight from disk, keeping each file's encoding, mark and line ends. */
final class DesignDocuments extends AbstractDocumentProvider {
    static final DesignDocuments SHARED = new DesignDocuments();

    /** A file as it was when last read or written. */
    private record OnDisk(TextFile content, FileStamp stamp) {}

    private final Map<IDocument, OnDisk> known = new WeakHashMap<>();
    private final Map<Object, IDocument> moving = new HashMap<>();

    @Override
    protected IDocument createDocument(Object input) throws CoreException {
        OnDisk read = read(input);
        IDocument document =
                Objects.requireNonNullElseGet(moving.remove(input), () -> new Document(read.content.text()));
        known.put(document, read);
        return document;
    }

    private static OnDisk read(Object input) throws CoreException {
        Path file = DesignInput.fileOf(input);
        FileStamp stamp = FileStamp.of(file);
        try {
            return new OnDisk(TextFile.read(file, DesignReader.MEBIBYTE_LIMIT), stamp);
        } catch (InputException e) {
            throw new CoreException(Status.warning(Designs.sentence(e.getMessage())));
        }
    }

    /** Writes a document to another file, for which it stands from then on. */
    void move(IDocument document, DesignInput target) throws InputException {
        write(document, target.file());
        moving.put(target, document);
    }

    private void write(IDocument document, Path file) throws InputException {
        byte[] bytes = known.get(document).content.encode(document.get());
        // Reading the bytes back first refuses a text that could not be opened again, and tells its encoding now.
        TextFile written = TextFile.decode(file, bytes);
        AtomicFile.write(file, bytes);
        known.put(document, new OnDisk(written, FileStamp.of(file)));
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
            throws CoreException {
        Path file = DesignInput.fileOf(input);
        try {
            write(document, file);
        } catch (InputException e) {
            throw new CoreException(Status.warning(Designs.sentence(e.getMessage()), e));
        }
    }

    String encodingOf(IDocument document) {
        return Optional.ofNullable(known.get(document))
                .map(disk -> disk.content.charset().name())
                .orElse("");
    }

    /** Whether another program has written the file since this one read or saved it. */
    boolean changedOnDisk(Object input) {
        FileStamp now = FileStamp.of(DesignInput.fileOf(input));
        OnDisk before = known.get(getDocument(input));
        return before != null && !now.equals(FileStamp.MISSING) && !now.equals(before.stamp);
    }

    /** Takes the file's present content, as one small edit that can be undone and that leaves the view in place. */
    void reload(Object input, Consumer<List<Replacement>> editor) throws CoreException {
        OnDisk read = read(input);
        IDocument document = getDocument(input);
        known.put(document, read);
        editor.accept(List.of(Edits.between(document.get(), read.content.text())));
        getElementInfo(input).fCanBeSaved = false;
        addUnchangedElementListeners(input, getElementInfo(input));
        fireElementDirtyStateChanged(input, false);
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object input) {
        return new AnnotationModel();
    }

    @Override
    protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public boolean isReadOnly(Object input) {
        return false;
    }

    @Override
    public boolean isModifiable(Object input) {
        return true;
    }
}
