package org.panelwright.dsl;

import java.nio.file.Path;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.panelwright.dsl.scoping.Imports;
import org.panelwright.dsl.syntax.NestingLimit;
import org.panelwright.dsl.syntax.RecoveringLoader;
import org.panelwright.dsl.validation.Rules;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;

/** Turns a design's text into a checked model. Each call has resources of its own, so any thread may call. */
public final class DesignReader {
    /** A design with 2,047 pictures written as pixels is about 5 MiB. */
    public static final int MEBIBYTE_LIMIT = 8;

    private DesignReader() {}

    public static ParsedDesign read(Path file) throws InputException {
        return check(RecoveringLoader.load(resources(), file, TextFile.read(file, MEBIBYTE_LIMIT)));
    }

    /** Reads {@code text} as if it were the content of {@code file}, which need not exist. */
    public static ParsedDesign read(Path file, String text) {
        return check(RecoveringLoader.load(resources(), file, text));
    }

    /**
     * Parses for an editor: the node model covers the whole text, errors included, and names link when asked for. A
     * text past the nesting limit parses as an empty one.
     */
    public static XtextResource parse(Path file, String text) {
        return RecoveringLoader.parse(
                resources(), file, NestingLimit.check(file, text).isEmpty() ? text : "");
    }

    private static XtextResourceSet resources() {
        return PanelStandaloneSetup.shared().getInstance(XtextResourceSet.class);
    }

    private static ParsedDesign check(XtextResource resource) {
        return Rules.check(Imports.closure(resource));
    }
}
