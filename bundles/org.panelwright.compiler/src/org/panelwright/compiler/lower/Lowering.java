package org.panelwright.compiler.lower;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.check.Survey;
import org.panelwright.compiler.check.Warnings;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.picture.PictureFiles;
import org.panelwright.compiler.report.Report;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.WiringSettings;
import org.panelwright.files.Place;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Looks;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.WiringSetting;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Declaration;
import org.panelwright.model.Design;
import org.panelwright.model.Destination;
import org.panelwright.model.Level;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.NameReference;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.ScenarioDeclaration;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;

/** Lowers a parsed design to a machine. It carries on past errors in order to find them all, but then gives nothing. */
public final class Lowering {
    private static final int KIT_LEVEL = 4;
    private static final int FULL_LEVEL = 7;

    private final ParsedDesign parsed;
    private final Report report;
    private final Context context;

    /** A library, or a design whose board is unknown, is checked as if any part could show it. */
    public Lowering(ParsedDesign parsed, Report report, PictureFiles files) {
        this.parsed = parsed;
        this.report = report;
        this.context = new Context(parsed, parsed.board().orElse(Board.GPIO), report, files);
    }

    public Optional<Lowered> lower() {
        Variables.lower(context);
        declareStates();
        Blocks blocks = new Blocks(context);
        RawContent raw = blocks.lower();
        List<PanelModule> modules = new Modules(context, blocks).lower();
        List<Scenario> scenarios =
                report.attemptEach(parsed.own(ScenarioDeclaration.class), new Scenarios(context)::lower);
        context.states.complete();
        Behaviour behaviour = new Behaviour(modules, List.copyOf(context.variables.values()), context.states.states());
        Survey survey = report.attempt(() -> Survey.of(behaviour, context.board, raw, report))
                .orElseGet(Survey::none);
        LookRenderer renderer = new LookRenderer(behaviour, parts(modules), context.files, report);
        Looks looks = renderer.render(context.states.appearances(), survey.visits());
        for (PictureDeclaration picture : parsed.own(PictureDeclaration.class)) {
            if (!context.pictures.isUsed(picture)) {
                renderer.renderOnAnyPart(Appearance.still(
                        context.pictures.lowerOrBlank(picture.getPicture(), Bindings.NONE), Lights.WHITE));
            }
        }
        if (report.hasErrors() || parsed.board().isEmpty()) {
            return Optional.empty();
        }
        Warnings.check(behaviour, survey, report);
        warnOfUnusedTemplates();
        return Optional.of(new Lowered(machine(behaviour, looks, raw, scenarios), survey));
    }

    /** Gives the states their ids in the order written. Imported ones and instances follow as they are needed. */
    private void declareStates() {
        parsed.all(StateDeclaration.class).forEach(state -> context.goals.pin(state.getAddress(), state));
        parsed.own(AttributeBlock.class).stream()
                .filter(block -> !block.isErased() && context.board.isKit())
                .forEach(block -> context.goals.pin(block.getAddress(), block));
        for (Declaration declaration : parsed.design().getDeclarations()) {
            if (declaration instanceof StateDeclaration state
                            && state.getParameters().isEmpty()
                    || declaration instanceof MenuDeclaration && !context.switches.isEmpty()) {
                report.attempt(
                        () -> context.goals.named((StateName) declaration, List.of(), declaration, Bindings.NONE));
            } else if (declaration instanceof StateDeclaration state && state.getAddress() != null) {
                report.error(
                        CompilerProblem.ADDRESS_TAKEN,
                        Places.ofName(state),
                        "a state with parameters has no single address",
                        "pin one use of it, as in 'state Fan at 0x0040 = " + state.getName() + "(...)'");
            }
        }
    }

    /** In the order in which they are tried for a state that nothing reaches yet. */
    private List<Part> parts(List<PanelModule> modules) {
        return modules.isEmpty()
                ? context.board.parts()
                : modules.stream()
                        .map(PanelModule::part)
                        .distinct()
                        .sorted(Comparator.comparing(Part::showsCharacters))
                        .toList();
    }

    private void warnOfUnusedTemplates() {
        Set<Named> used = new HashSet<>();
        parsed.design().eAllContents().forEachRemaining(object -> {
            if (object instanceof Destination destination) {
                used.add(destination.getTarget());
            } else if (object instanceof NameReference reference) {
                used.add(reference.getTarget());
            }
        });
        for (StateDeclaration state : parsed.own(StateDeclaration.class)) {
            if (!state.getParameters().isEmpty() && !used.contains(state)) {
                report.warning(
                        CompilerProblem.UNREACHABLE_STATE,
                        Places.ofName(state),
                        "state " + state.getName() + " is never used",
                        "add an arrow to it, or remove it");
            }
        }
    }

    private Machine machine(Behaviour behaviour, Looks looks, RawContent raw, List<Scenario> scenarios) {
        Design design = parsed.design();
        int level = parsed.own(Level.class).stream()
                .map(Level::getValue)
                .findFirst()
                .orElse(context.board.isKit() ? KIT_LEVEL : FULL_LEVEL);
        List<WiringSetting> wiring = WiringSettings.ofPanel(parsed);
        Place place = Places.of(design, PanelPackage.Literals.DESIGN__NAME);
        return new Machine(design.getName(), context.board, level, behaviour, looks, raw, wiring, scenarios, place);
    }
}
