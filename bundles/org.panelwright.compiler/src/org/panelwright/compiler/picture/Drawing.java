package org.panelwright.compiler.picture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panelwright.files.Place;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Term;
import org.panelwright.machine.VariableId;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PixelFont;

/** A picture whose names and parameters are resolved. It still needs a part and the variables' values to be painted. */
public sealed interface Drawing {
    Place place();

    default void collectVariables(Set<VariableId> into) {}

    static Drawing blank(Place place) {
        return new Text(List.of(), Optional.empty(), Alignment.CENTRED, place);
    }

    /** Lines of text; without a font, in the largest that fits. */
    record Text(List<Template> lines, Optional<PixelFont> font, Alignment alignment, Place place) implements Drawing {
        @Override
        public void collectVariables(Set<VariableId> into) {
            lines.forEach(line -> line.collectVariables(into));
        }
    }

    /** An image file, relative to the file of its place. Two greys are black and white. */
    record Image(Template path, ImageOptions options, int greys, Place place) implements Drawing {
        @Override
        public void collectVariables(Set<VariableId> into) {
            path.collectVariables(into);
        }
    }

    /** Pixels written in the design. */
    record Pixels(Bitmap bitmap, Alignment alignment, Place place) implements Drawing {}

    /** A built-in icon. */
    record Icon(Template name, Alignment alignment, Place place) implements Drawing {
        @Override
        public void collectVariables(Set<VariableId> into) {
            name.collectVariables(into);
        }
    }

    /** A bar that is empty at the domain's lowest value and full at its highest. */
    record Bar(Term value, Domain domain, Alignment alignment, Place place) implements Drawing {
        @Override
        public void collectVariables(Set<VariableId> into) {
            value.collectVariables(into);
        }
    }

    /** Drawings over one another, or stacked from top to bottom. */
    record Group(List<Drawing> parts, boolean stacked, Place place) implements Drawing {
        @Override
        public void collectVariables(Set<VariableId> into) {
            parts.forEach(part -> part.collectVariables(into));
        }
    }

    /** Ink where the other has none. */
    record Inverted(Drawing inner) implements Drawing {
        @Override
        public Place place() {
            return inner.place();
        }

        @Override
        public void collectVariables(Set<VariableId> into) {
            inner.collectVariables(into);
        }
    }
}
