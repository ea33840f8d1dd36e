package org.panelwright.editing.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.panelwright.editing.layout.Lines;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;

/** A text with the protocol's way of counting: lines and UTF-16 units from 0, clamped to what there is. */
final class Text {
    private final String uri;
    private final Path file;
    private final String content;
    private final int[] lineStarts;

    Text(String uri, String content) {
        this.uri = uri;
        this.file = file(uri);
        this.content = content;
        lineStarts = IntStream.rangeClosed(0, content.length())
                .filter(i -> i == 0
                        || content.charAt(i - 1) == '\n'
                        || content.charAt(i - 1) == '\r' && !content.startsWith("\n", i))
                .toArray();
    }

    /** A document that has never been saved is taken to lie in the working directory. */
    static Path file(String uri) {
        try {
            URI lenient = URI.create(uri.replace(" ", "%20").replace("file://localhost/", "file:///"));
            return Path.of(URI.create(lenient.toASCIIString())).normalize();
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return Path.of(uri.replaceAll("\\W", "_") + ".panel").toAbsolutePath();
        }
    }

    String uri() {
        return uri;
    }

    Path file() {
        return file;
    }

    String content() {
        return content;
    }

    int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return content.length();
        }
        int start = lineStarts[Math.max(0, position.getLine())];
        return start + Math.max(0, Math.min(position.getCharacter(), Lines.end(content, start) - start));
    }

    Position position(int offset) {
        int within = Math.min(offset, content.length());
        int found = Arrays.binarySearch(lineStarts, within);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, within - lineStarts[line]);
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    Range range(Place place) {
        boolean lineOnly = place.offset() == 0 && place.length() == 0 && place.line() > 0;
        return range(
                lineOnly ? offset(new Position(place.line() - 1, place.column() - 1)) : place.offset(), place.length());
    }

    TextEdit edit(Replacement edit) {
        return new TextEdit(range(edit.offset(), edit.length()), edit.text());
    }

    List<TextEdit> edits(List<Replacement> edits) {
        return edits.stream().map(this::edit).toList();
    }

    Text changed(TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        return new Text(
                uri,
                range == null
                        ? change.getText()
                        : content.substring(0, offset(range.getStart()))
                                + change.getText()
                                + content.substring(offset(range.getEnd())));
    }
}
