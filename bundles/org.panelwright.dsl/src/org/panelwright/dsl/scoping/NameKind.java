package org.panelwright.dsl.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** The separate sets of names. A state and a picture, say, may share a name. */
public enum NameKind {
    VARIABLE("variable"),
    SYMBOL("value"),
    STATE("state"),
    PICTURE("picture"),
    SWITCH("switch"),
    COLOUR("colour");

    private final String noun;

    NameKind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    /** The kinds that a reference may name, in the order in which they are tried. Parameters come before all. */
    public static List<NameKind> wantedBy(EReference reference) {
        if (reference == PanelPackage.Literals.COLOUR_REFERENCE__TARGET) {
            return List.of(COLOUR, VARIABLE);
        }
        return switch (reference.getEReferenceType().getClassifierID()) {
            case PanelPackage.STATE_NAME -> List.of(STATE);
            case PanelPackage.SWITCH_NAME -> List.of(SWITCH);
            case PanelPackage.PICTURE_NAME -> List.of(PICTURE);
            case PanelPackage.VARIABLE_NAME -> List.of(VARIABLE);
            default -> List.of(values());
        };
    }

    /** The set that a top-level declaration's name belongs to. */
    public static NameKind of(Named declaration) {
        if (declaration instanceof VariableDeclaration) {
            return VARIABLE;
        }
        if (declaration instanceof PictureDeclaration) {
            return PICTURE;
        }
        return declaration instanceof SwitchDeclaration ? SWITCH : STATE;
    }
}
