package org.panelwright.exchange.communicator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;

/** The files of a folder in the Communicator's order, without hidden files and the lock files of office programs. */
record Folder(Path path, List<Path> files) {
    private static final int MOST_FILES = 20_000;

    /** Windows lists a folder by comparing the names in upper case. */
    private static final Comparator<Path> BY_NAME = Comparator.comparing(
                    (Path file) -> FileNames.name(file).toUpperCase(Locale.ROOT))
            .thenComparing(Comparator.naturalOrder());

    static Folder list(Path path) throws InputException {
        try (Stream<Path> children = Files.list(path)) {
            List<Path> all = children.limit(MOST_FILES + 1).toList();
            if (all.size() > MOST_FILES) {
                throw new InputException(
                        ExchangeProblem.PAST_LIMIT,
                        Place.wholeFile(path),
                        "the folder has more than the limit of " + MOST_FILES + " files",
                        "give the bitmaps and the workbook a folder of their own");
            }
            return new Folder(
                    path, all.stream().filter(Folder::counts).sorted(BY_NAME).toList());
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    FileProblem.FILE_UNREADABLE,
                    Place.wholeFile(path),
                    "the folder cannot be read",
                    "check the path and its permissions");
        }
    }

    List<Path> bitmaps() {
        return matching(file -> FileNames.ending(file).equals("bmp"));
    }

    List<Path> matching(Predicate<Path> test) {
        return files.stream().filter(test).toList();
    }

    static String quote(List<Path> files) {
        return Wording.quoteAll(files.stream().map(FileNames::name).toList());
    }

    private static boolean counts(Path file) {
        String name = FileNames.name(file);
        return !name.startsWith(".") && !name.startsWith("~$") && !Files.isDirectory(file);
    }
}
