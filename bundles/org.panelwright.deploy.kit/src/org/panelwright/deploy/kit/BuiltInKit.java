package org.panelwright.deploy.kit;

import java.nio.file.Path;
import java.util.Optional;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** The kit behind {@code --port virtual}. Like a real one it keeps its content between commands, in a file. */
final class BuiltInKit {
    private static final System.Logger LOG = System.getLogger(BuiltInKit.class.getName());

    private BuiltInKit() {}

    /** Asked for as another model than it was, it starts blank. */
    static VirtualLink open(Path store, Optional<Board> board) {
        FlashImage content = load(store)
                .filter(stored -> board.isEmpty() || stored.board() == board.get())
                .orElseGet(() -> FlashImage.blank(board.orElse(Board.S0205)));
        VirtualKit kit = VirtualKit.holding(content, Reading.DEFAULT);
        return new VirtualLink(kit, () -> {
            if (kit.eraseCount() + kit.writeCount() > 0) {
                save(store, kit.content());
            }
        });
    }

    private static Optional<FlashImage> load(Path store) {
        try {
            return Optional.of(FlashFile.read(store));
        } catch (InputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** A home folder that cannot be written must not fail a trial run: the kit then just starts blank each time. */
    private static void save(Path store, FlashImage content) {
        try {
            FlashFile.write(store, content);
        } catch (InputException e) {
            LOG.log(System.Logger.Level.DEBUG, "the virtual kit's content is not kept", e);
        }
    }
}
