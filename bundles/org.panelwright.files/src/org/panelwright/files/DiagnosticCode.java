package org.panelwright.files;

import java.util.Locale;

/** A kind of diagnostic. Each bundle lists its own in an enum; scripts see them through {@link #id()}. */
public interface DiagnosticCode {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
