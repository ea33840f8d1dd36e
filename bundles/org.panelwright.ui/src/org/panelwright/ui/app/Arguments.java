package org.panelwright.ui.app;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** What follows {@code panelwright ide} on the command line. */
record Arguments(Optional<Path> workspace, List<Path> files) {
    static final String USAGE = "usage: panelwright ide [--workspace DIR] [FILE]";
    private static final String WORKSPACE = "--workspace";

    /** @throws IllegalArgumentException with a message for the user */
    static Arguments parse(List<String> words) {
        Optional<Path> workspace = Optional.empty();
        List<Path> files = new ArrayList<>();
        boolean options = true;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!options || !word.startsWith("-")) {
                files.add(path(word));
            } else if (word.equals("--")) {
                options = false;
            } else if (word.startsWith(WORKSPACE + "=")) {
                workspace = Optional.of(path(word.substring(WORKSPACE.length() + 1)));
            } else if (!word.equals(WORKSPACE)) {
                throw new IllegalArgumentException("there is no option " + word);
            } else if (rest.hasNext()) {
                workspace = Optional.of(path(rest.next()));
            } else {
                throw new IllegalArgumentException(WORKSPACE + " needs a folder");
            }
        }
        return new Arguments(workspace, List.copyOf(files));
    }

    private static Path path(String word) {
        try {
            return Path.of(word).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("this system cannot open a file named " + word, e);
        }
    }
}
