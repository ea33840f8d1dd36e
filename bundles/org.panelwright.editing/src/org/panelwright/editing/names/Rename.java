package org.panelwright.editing.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.editing.EditingProblem;
import org.panelwright.editing.Renaming;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.model.Named;
import org.panelwright.model.NamedColour;
import org.panelwright.model.Parameter;

/** Renames a declaration and its uses, unless that would change what any name means. */
public final class Rename {
    private Rename() {}

    public static Optional<Place> nameAt(Source source, int offset) {
        return declaredName(source, offset).map(mention -> mention.place(source));
    }

    public static Renaming of(Sources sources, Source origin, int offset, String newName) throws InputException {
        requireSound(origin);
        Mention wanted = declaredName(origin, offset)
                .orElseThrow(() -> new InputException(
                        EditingProblem.NOTHING_TO_RENAME,
                        Places.in(origin.file(), origin.text(), offset, 0),
                        "there is nothing to rename here",
                        "put the caret on the name of a state, switch, picture or variable"));
        Place place = wanted.place(origin);
        if (Keywords.isReserved(newName)) {
            throw new InputException(
                    EditingProblem.NOT_A_NAME, place, "'" + newName + "' is a keyword", "choose another name");
        }
        if (!Keywords.isName(newName)) {
            throw new InputException(
                    EditingProblem.NOT_A_NAME,
                    place,
                    "'" + newName + "' cannot be a name",
                    "use letters, digits and _, and start with a letter");
        }
        List<Renaming.FileEdits> files = new ArrayList<>();
        for (Source source :
                newName.equals(wanted.name()) ? List.<Source>of() : Navigation.reach(sources, origin, wanted)) {
            if (source.text().contains(wanted.name())) {
                requireSound(source);
            }
            List<Replacement> edits = new ArrayList<>();
            for (Mention mention : Mention.in(source)) {
                Optional<Named> rival = Optional.empty();
                if (mention.means(wanted)) {
                    edits.add(new Replacement(mention.offset(), mention.name().length(), newName));
                    rival = Names.find(mention.owner(), mention.kinds(), newName);
                } else if (mention.name().equals(newName) && couldMean(mention, wanted.target())) {
                    rival = Optional.of(mention.target());
                }
                if (rival.isPresent()) {
                    throw new InputException(
                            EditingProblem.NAME_TAKEN,
                            place,
                            "'" + newName + "' is already the name of " + describe(rival.get()),
                            "choose another name");
                }
            }
            if (!edits.isEmpty()) {
                files.add(new Renaming.FileEdits(source.file(), source.text(), edits));
            }
        }
        return new Renaming(files);
    }

    private static Optional<Mention> declaredName(Source source, int offset) {
        return Mention.at(source, offset).filter(mention -> mention.home().isPresent());
    }

    private static boolean couldMean(Mention mention, Named renamed) {
        if (renamed instanceof Parameter) {
            return mention.owner() != renamed.eContainer()
                    && EcoreUtil.isAncestor(renamed.eContainer(), mention.owner());
        }
        return !(mention.target() instanceof Parameter) && mention.kinds().contains(Mention.kindOf(renamed));
    }

    private static String describe(Named named) {
        if (named instanceof NamedColour) {
            return "a colour";
        }
        Place place = Places.ofName(named);
        return "the "
                + (named instanceof Parameter
                        ? "parameter"
                        : Mention.kindOf(named).noun()) + " on line " + place.line() + " of "
                + place.file().getFileName();
    }

    private static void requireSound(Source source) throws InputException {
        if (!source.syntaxErrors().isEmpty()) {
            Place place = source.syntaxErrors().get(0).place();
            throw new InputException(
                    EditingProblem.UNREADABLE_TEXT,
                    place,
                    "the syntax error on line " + place.line() + " of "
                            + place.file().getFileName() + " may hide a use of the name",
                    "mend it first");
        }
    }
}
