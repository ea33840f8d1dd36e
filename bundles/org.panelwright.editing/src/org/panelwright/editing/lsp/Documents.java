package org.panelwright.editing.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.TextFile;

/** The texts that the client has open, and those on disk behind them. */
final class Documents {
    private final Map<Path, Text> open = new ConcurrentHashMap<>();

    void put(Text text) {
        open.put(text.file(), text);
    }

    void close(String uri) {
        open.remove(Text.file(uri));
    }

    Set<Path> openFiles() {
        return open.keySet();
    }

    Optional<Text> opened(Path file) {
        return Optional.ofNullable(open.get(file));
    }

    Text get(TextDocumentIdentifier document) {
        return get(Text.file(document.getUri()));
    }

    /** A file that cannot be read counts as empty. */
    Text get(Path file) {
        return opened(file).orElseGet(() -> {
            try {
                return new Text(
                        uri(file),
                        TextFile.read(file, DesignReader.MEBIBYTE_LIMIT).text());
            } catch (InputException unreadable) {
                return new Text(uri(file), "");
            }
        });
    }

    /** The client's own spelling, for a file that it has open. */
    String uri(Path file) {
        return opened(file).map(Text::uri).orElseGet(() -> file.toUri().toString());
    }

    List<Location> locations(List<Place> places) {
        Map<Path, Text> texts = new HashMap<>();
        return places.stream()
                .map(place -> new Location(
                        uri(place.file()),
                        texts.computeIfAbsent(place.file(), this::get).range(place)))
                .toList();
    }
}
