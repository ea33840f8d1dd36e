package org.panelwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A design's file, anywhere on disk. */
public record DesignInput(Path file) implements IPathEditorInput {
    public DesignInput {
        file = file.toAbsolutePath().normalize();
    }

    /** The file of any input that has one, such as those of a full Eclipse IDE. */
    static Path fileOf(Object input) {
        return Adapters.adapt(input, IPathEditorInput.class).getPath().toPath();
    }

    @Override
    public IPath getPath() {
        return IPath.fromPath(file);
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.isInstance(this) ? type.cast(this) : null;
    }
}
