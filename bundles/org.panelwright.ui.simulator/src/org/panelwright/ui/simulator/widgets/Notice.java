package org.panelwright.ui.simulator.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.ui.api.Theme;

/**
 * What a {@link Banner} says.
 *
 * @param details sentences under the headline
 */
public record Notice(Theme.Role tone, String headline, List<String> details, List<Choice> choices) {
    /** A link. Of two with the same label the banner keeps one, and runs the work of the later. */
    public record Choice(String label, Runnable work) {}

    public static Notice of(Theme.Role tone, String headline, Choice... choices) {
        return new Notice(tone, headline, List.of(), List.of(choices));
    }

    public Notice withDetails(List<String> lines) {
        return new Notice(tone, headline, List.copyOf(lines), choices);
    }

    List<String> labels() {
        return choices.stream().map(Choice::label).toList();
    }

    String text() {
        return Stream.concat(Stream.of(headline), details.stream()).collect(Collectors.joining("\n"));
    }
}
