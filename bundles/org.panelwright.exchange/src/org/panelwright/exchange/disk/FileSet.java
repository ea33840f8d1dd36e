package org.panelwright.exchange.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.content.Wording;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;

/** Files below one folder that are written all together or not at all. */
public final class FileSet {
    private record Move(Path from, Path to) {}

    private final Path root;
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();

    public FileSet(Path root) {
        this.root = root;
    }

    /** Files take their places in the order added. */
    public void add(String name, byte[] content) {
        contents.put(root.resolve(name), content);
    }

    /** A file that has to go for the new ones to make sense. That counts as overwriting it. */
    public void remove(Path file) {
        obsolete.add(file);
    }

    public List<Path> paths() {
        return List.copyOf(contents.keySet());
    }

    /** Refuses to touch any of these files, overwriting or not. */
    public void requireSparing(Set<Path> needed) throws InputException {
        Set<Path> real = needed.stream().map(FileSet::real).collect(Collectors.toSet());
        for (Path file : displaced()) {
            if (real.contains(real(file))) {
                throw new InputException(
                        ExchangeProblem.OUTPUT_IN_THE_WAY,
                        Place.wholeFile(file),
                        "the design itself needs this file",
                        "choose another output");
            }
        }
    }

    public void write(boolean overwrite) throws InputException {
        List<Path> displaced = displaced();
        requireReplaceable(displaced, overwrite);
        Deque<Move> moves = new ArrayDeque<>();
        Deque<Path> made = new ArrayDeque<>();
        Scratch scratch = null;
        Path current = root;
        try {
            makeFolder(root, made);
            scratch = Scratch.in(root);
            Map<Path, Path> drafts = new LinkedHashMap<>();
            for (Path file : contents.keySet()) {
                current = file;
                makeFolder(file.getParent(), made);
                drafts.put(file, scratch.put("new-" + drafts.size(), contents.get(file)));
            }
            for (Path file : displaced) {
                current = file;
                // Where letter case is ignored, two of these names can be one file.
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    move(file, scratch.folder().resolve("old-" + moves.size()), moves);
                }
            }
            for (Path file : drafts.keySet()) {
                current = file;
                move(drafts.get(file), file, moves);
            }
            scratch.close();
        } catch (IOException e) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(current),
                    "this cannot be written (" + reason(e) + "), "
                            + rollBack(moves, made, Optional.ofNullable(scratch)),
                    "choose another path, or check its permissions and free space");
        }
    }

    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException taken) {
            return Wording.quote(FileNames.name(Path.of(taken.getFile()))) + " is not a folder";
        }
        return failure instanceof FileSystemException named
                ? Objects.requireNonNullElse(named.getReason(), "no such folder")
                : failure.getMessage();
    }

    private List<Path> displaced() {
        return Stream.concat(obsolete.stream(), contents.keySet().stream())
                .distinct()
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static void requireReplaceable(List<Path> displaced, boolean overwrite) throws InputException {
        for (Path file : displaced) {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InputException(
                        ExchangeProblem.OUTPUT_IN_THE_WAY,
                        Place.wholeFile(file),
                        "a folder or a device has this name",
                        "choose another output");
            }
        }
        if (!overwrite && !displaced.isEmpty()) {
            int others = displaced.size() - 1;
            throw new InputException(
                    ExchangeProblem.OUTPUT_EXISTS,
                    Place.wholeFile(displaced.get(others)),
                    others == 0 ? "this file is already there" : "this file and " + others + " more are already there",
                    "choose another output, or overwrite with --force");
        }
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent(), made);
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
                made.push(folder);
            }
        }
    }

    private static void move(Path from, Path to, Deque<Move> moves) throws IOException {
        Files.move(from, to);
        moves.push(new Move(from, to));
    }

    /** The scratch folder holds the old files, so it stays unless every one of them is back. */
    private static String rollBack(Deque<Move> moves, Deque<Path> made, Optional<Scratch> scratch) {
        try {
            for (Move move : moves) {
                Files.move(move.to(), move.from());
            }
            scratch.ifPresent(Scratch::close);
            for (Path folder : made) {
                Files.delete(folder);
            }
            return "so nothing has been changed";
        } catch (IOException e) {
            return "and the earlier files could not all be put back"
                    + scratch.map(kept -> " from " + kept.folder()).orElse("");
        }
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }
}
