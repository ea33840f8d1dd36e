package org.panelwright.editing.names;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.PanelStandaloneSetup;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.UserPaths;
import org.panelwright.dsl.scoping.Imports;
import org.panelwright.dsl.syntax.RecoveringLoader;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.model.Design;
import org.panelwright.model.ImportDeclaration;

/** Loads designs, preferring an editor's text of a file to that on disk. */
public final class Sources {
    private static final int FOLDER_DEPTH = 3;
    private static final int MOST_ENTRIES = 5000;

    private final Function<Path, Optional<String>> openText;

    public Sources(Function<Path, Optional<String>> openText) {
        this.openText = openText;
    }

    public Source load(Path file, String text) {
        return load(file.toAbsolutePath().normalize(), text, new HashMap<>());
    }

    private Source load(Path file, String text, Map<Path, String> given) {
        ResourceSet resources = PanelStandaloneSetup.shared().getInstance(XtextResourceSet.class);
        Source source = new Source(file, text, RecoveringLoader.load(resources, file, text));
        Deque<Design> pending = new ArrayDeque<>(List.of(source.design()));
        Set<Design> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            for (ImportDeclaration line : ParsedDesign.declarations(pending.remove(), ImportDeclaration.class)) {
                UserPaths.resolve(Places.file(line.eResource()), Objects.requireNonNullElse(line.getPath(), ""))
                        .filter(imported -> resources.getResource(Places.uri(imported), false) == null)
                        .ifPresent(imported -> held(imported, given)
                                .ifPresent(held -> RecoveringLoader.load(resources, imported, held)));
                Imports.find(line).filter(seen::add).ifPresent(pending::add);
            }
        }
        return source;
    }

    /** Every file that may use what {@code home} declares, {@code origin} first. */
    List<Source> around(Source origin, Path home) {
        Map<Path, String> given = Map.of(origin.file(), origin.text());
        Map<Path, Source> found = new LinkedHashMap<>(Map.of(origin.file(), origin));
        for (Path file : origin.files()) {
            if (!found.containsKey(file)) {
                read(file).ifPresent(text -> found.put(file, load(file, text, given)));
            }
        }
        for (Path file : neighbours(origin.file(), home)) {
            if (!found.containsKey(file)) {
                read(file)
                        .filter(text -> text.contains("import"))
                        .map(text -> load(file, text, given))
                        .filter(source -> source.files().contains(home))
                        .ifPresent(source -> found.put(file, source));
            }
        }
        return List.copyOf(found.values());
    }

    /** A library usually lies beside its designs, above them, or in a folder of its own among them. */
    private static Set<Path> neighbours(Path origin, Path home) {
        Set<Path> designs = new TreeSet<>();
        addDesigns(origin.getParent(), FOLDER_DEPTH, designs);
        addDesigns(home.getParent(), FOLDER_DEPTH, designs);
        addDesigns(home.getParent().getParent(), 2, designs);
        return designs;
    }

    private static void addDesigns(Path top, int depth, Set<Path> designs) {
        List<Path> level = top == null ? List.of() : List.of(top);
        int budget = MOST_ENTRIES;
        for (int i = 0; i < depth; i++) {
            List<Path> entries = level.stream()
                    .flatMap(folder -> entries(folder).stream())
                    .limit(budget)
                    .toList();
            budget -= entries.size();
            entries.stream()
                    .filter(entry -> entry.toString().endsWith(".panel"))
                    .forEach(designs::add);
            level = entries.stream()
                    .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
    }

    /** What a folder holds, without hidden files; nothing when it cannot be read. */
    public static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_ENTRIES)
                    .filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private Optional<String> held(Path file, Map<Path, String> given) {
        return Optional.ofNullable(given.get(file)).or(() -> openText.apply(file));
    }

    private Optional<String> read(Path file) {
        Optional<String> open = openText.apply(file);
        try {
            return open.isPresent()
                    ? open
                    : Optional.of(
                            TextFile.read(file, DesignReader.MEBIBYTE_LIMIT).text());
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
