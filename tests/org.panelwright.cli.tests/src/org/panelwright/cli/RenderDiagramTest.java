package org.panelwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderDiagramTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeDesign() throws IOException {
        Files.writeString(
                folder.resolve("p.panel"),
                "panel P on s0205 switch a starts Up state Up { after 2s -> Down } state Down { on press -> Up }");
    }

    private String svg(String... options) throws IOException {
        Outcome outcome = Outcome.of(
                folder,
                Stream.concat(Stream.of("render", "p.panel", "-o", "p.svg"), Stream.of(options))
                        .toArray(String[]::new));
        assertEquals(0, outcome.exit(), outcome.err());
        return Files.readString(folder.resolve("p.svg"));
    }

    @Test
    void anSvgIsTheDiagramInEitherTheme() throws IOException {
        assertTrue(svg().contains(">after 2s</text>"));
        assertEquals(svg(), svg("--diagram", "--theme", "light"));
        assertNotEquals(svg(), svg("--theme", "DARK"));
    }

    @Test
    void aPngIsTheDiagramOnlyWhenAsked() throws IOException {
        assertEquals(
                0, Outcome.of(folder, "render", "p.panel", "-o", "sheet.png").exit());
        assertEquals(
                0,
                Outcome.of(folder, "render", "p.panel", "--diagram", "-o", "diagram.png")
                        .exit());
        assertNotEquals(-1, Files.mismatch(folder.resolve("sheet.png"), folder.resolve("diagram.png")));
    }

    @Test
    void theLayoutFilePlacesTheCardsAndADamagedOneIsOnlyAWarning() throws IOException {
        String automatic = svg();
        Files.writeString(folder.resolve("p.layout"), "panelwright layout 1\n777 333 Up\n1111 333 Down\n");
        assertTrue(svg().contains("<rect x=\"777\" y=\"333\""));
        Files.writeString(folder.resolve("p.layout"), "panelwright layout 1\nleft Up\n");
        assertTrue(Outcome.of(folder, "render", "p.panel", "-o", "p.svg").err().contains("p.layout:2:1: warning: "));
        assertEquals(automatic, svg());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--diagram -o p.gif", "--theme dark -o p.png", "--theme pink -o p.svg", "--for 2s -o p.svg"})
    void optionsThatDoNotGoTogetherAreUsageErrors(String options) {
        assertEquals(
                2, Outcome.of(folder, ("render p.panel " + options).split(" ")).exit());
    }
}
