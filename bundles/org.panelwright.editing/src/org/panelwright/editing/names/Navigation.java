package org.panelwright.editing.names;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.panelwright.dsl.UserPaths;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.files.Place;
import org.panelwright.model.Parameter;
import org.panelwright.model.SwitchDeclaration;

/** Leads from a name to its declaration, and back. */
public final class Navigation {
    private Navigation() {}

    public static Optional<Place> definition(Source source, int offset) {
        return Mention.at(source, offset)
                .flatMap(Mention::home)
                .or(() -> source.leafAt(offset)
                        .flatMap(leaf -> namedFile(source, leaf))
                        .map(Place::wholeFile));
    }

    public static List<Place> occurrences(Source source, int offset) {
        return Mention.at(source, offset).stream()
                .flatMap(wanted -> Mention.in(source).stream().filter(wanted::means))
                .map(mention -> mention.place(source))
                .toList();
    }

    public static List<Place> references(Sources sources, Source origin, int offset) {
        List<Place> places = new ArrayList<>();
        Mention.at(origin, offset).ifPresent(wanted -> {
            wanted.home().ifPresent(places::add);
            for (Source source : reach(sources, origin, wanted)) {
                Mention.in(source).stream().filter(wanted::means).forEach(mention -> places.add(mention.place(source)));
            }
        });
        return places.stream().distinct().toList();
    }

    /** The files in which a name can be used. */
    static List<Source> reach(Sources sources, Source origin, Mention mention) {
        boolean local = mention.target() instanceof Parameter || mention.target() instanceof SwitchDeclaration;
        return mention.home()
                .filter(home -> !local)
                .map(home -> sources.around(origin, home.file()))
                .orElse(List.of(origin));
    }

    private static Optional<Path> namedFile(Source source, ILeafNode leaf) {
        return Optional.of(leaf)
                .filter(each -> Set.of("path", "fontFile").contains(Source.feature(each)))
                .flatMap(each -> Quoted.read(each.getText()))
                .flatMap(written -> UserPaths.resolve(source.file(), written))
                .filter(Files::isRegularFile);
    }
}
