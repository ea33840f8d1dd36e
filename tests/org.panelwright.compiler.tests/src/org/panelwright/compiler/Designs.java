package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.hardware.Address;

/** Compiles the texts of tests. */
public final class Designs {
    /** A kit whose switches start in A and B. The next line of the text is line 2. */
    static final String KIT = "panel T on s0205 switch left starts A switch right starts B\n";

    private static final Path FILE = Path.of("design.panel").toAbsolutePath();

    private Designs() {}

    public static Compilation compile(String text) {
        return new DesignCompiler().compile(FILE, text);
    }

    /** Compiles a text that must have no errors. */
    public static Compilation good(String text) {
        Compilation compilation = compile(text);
        assertEquals(
                List.of(),
                compilation.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Designs::brief)
                        .toList(),
                text);
        return compilation;
    }

    static KitProgram program(String text) {
        return good(text).program().orElseThrow();
    }

    /** The 16 bytes at an address, spaced as the manual's table of fields is. */
    static String block(KitProgram program, int address) {
        String hex = HexFormat.of()
                .withUpperCase()
                .formatHex(program.image()
                        .block(new Address(address))
                        .orElseThrow()
                        .toBytes());
        return hex.replaceAll("(....)(....)(..)(..)(....)(....)(....)(....)(..)(..)", "$1 $2 $3 $4 $5 $6 $7 $8 $9 $10");
    }

    /** Each diagnostic as {@code line code}. */
    static List<String> codes(String text) {
        return compile(text).diagnostics().stream()
                .map(each -> each.place().line() + " " + each.code().id())
                .toList();
    }

    /** The message of a text's only error. */
    static String error(String text) {
        List<Diagnostic> errors =
                compile(text).diagnostics().stream().filter(Diagnostic::isError).toList();
        assertEquals(1, errors.size(), errors::toString);
        return brief(errors.get(0));
    }

    static void assertContains(String part, String whole) {
        assertTrue(whole.contains(part), () -> "expected \"" + part + "\" in: " + whole);
    }

    private static String brief(Diagnostic diagnostic) {
        return diagnostic.place().line() + ": " + diagnostic.message();
    }
}
