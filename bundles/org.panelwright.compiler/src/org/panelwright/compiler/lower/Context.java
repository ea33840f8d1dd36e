package org.panelwright.compiler.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.panelwright.compiler.picture.PictureFiles;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.PartWords;
import org.panelwright.files.Place;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** What the parts of one lowering share. */
final class Context {
    final ParsedDesign parsed;
    final Board board;
    final Report report;
    final PictureFiles files;
    final List<SwitchDeclaration> switches;
    final Map<VariableDeclaration, Variable> variables = new LinkedHashMap<>();
    final StateTable states = new StateTable();
    final Expressions expressions = new Expressions(this);
    final Templates templates = new Templates(this);
    final Pictures pictures = new Pictures(this);
    final Goals goals = new Goals(this);
    final Reactions reactions = new Reactions(this);

    Context(ParsedDesign parsed, Board board, Report report, PictureFiles files) {
        this.parsed = parsed;
        this.board = board;
        this.report = report;
        this.files = files;
        this.switches = parsed.own(SwitchDeclaration.class);
    }

    /** A switch that an imported panel names is this panel's switch of the same name. */
    ModuleId module(SwitchDeclaration declared, Supplier<Place> use) {
        for (int i = 0; i < switches.size(); i++) {
            if (switches.get(i).getName().equals(declared.getName())) {
                return new ModuleId(i);
            }
        }
        throw new Rejection(
                LanguageProblem.UNKNOWN_SWITCH,
                use.get(),
                "the importing panel has no switch '" + declared.getName() + "'",
                "declare it there, or pass the switch as a parameter");
    }

    /** The module's part; the board's usual one when its words were wrong, which has been reported. */
    Part part(ModuleId module) {
        List<String> words =
                module.index() < switches.size() ? switches.get(module.index()).getParts() : List.of();
        return PartWords.resolve(board, words)
                .filter(board.parts()::contains)
                .orElse(board.parts().get(0));
    }
}
