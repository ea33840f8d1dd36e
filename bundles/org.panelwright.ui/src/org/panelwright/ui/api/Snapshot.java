package org.panelwright.ui.api;

import org.panelwright.compiler.Compilation;
import org.panelwright.dsl.ParsedDesign;

/** One text and all that came of compiling it. It is made in the background and never changed afterwards. */
public record Snapshot(String text, ParsedDesign parsed, Compilation compilation) {}
