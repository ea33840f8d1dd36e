package org.panelwright.diagram;

import java.nio.file.Path;
import java.util.Map;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.files.InputException;

/** The designs that the tests draw. */
public final class Samples {
    public static final Path EXAMPLES = Path.of(System.getProperty("panelwright.root"), "examples");
    static final String HEAD = "panel P on s0205\nswitch left starts A\nswitch right starts B\n";

    private Samples() {}

    static Path kettle() {
        return EXAMPLES.resolve("kettle/kettle.panel");
    }

    /** Has instances, raw blocks, an import, guards, loops, a warning and an error. */
    static Path mixed() {
        return EXAMPLES.resolveSibling("tests/org.panelwright.diagram.tests/src/org/panelwright/diagram/mixed.panel");
    }

    static Diagram diagram(Path file) throws InputException {
        return diagram(DesignReader.read(file));
    }

    static Diagram diagram(String text) {
        return diagram(DesignReader.read(Path.of("test.panel"), text));
    }

    static Scene scene(Diagram diagram) {
        return Scene.of(diagram, Map.<String, Point>of(), Arrangement.NONE, 1.5);
    }

    /** Pages in a ring, each of which also times out to the first. */
    static String ring(int states) {
        StringBuilder text = new StringBuilder("panel Ring on s0205\nswitch left starts S0\n");
        for (int i = 0; i < states; i++) {
            text.append("state S" + i + " { show text \"" + i + "\" on press -> S" + (i + 1) % states
                    + " after 5s -> S0 }\n");
        }
        return text.toString();
    }

    private static Diagram diagram(ParsedDesign parsed) {
        return Diagram.of(parsed, new DesignCompiler().compile(parsed));
    }
}
