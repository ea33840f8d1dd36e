package org.panelwright.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;

/** Makes what a kit might hold. */
final class RandomContent {
    private static final List<String> COLOURS =
            List.of("white", "red", "green blink off", "#804020", "0x93 blink 0x07");
    private static final List<String> TIMES = List.of("1ms", "250ms", "509ms", "510ms", "1s", "70s", "2min");

    private final Random random;
    private final Board board;
    private final int span;

    RandomContent(long seed, Board board) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.board = board;
        span = 3 + random.nextInt(20);
    }

    /** Loops that look like states, with single records scattered over them. */
    FlashImage raw() {
        FlashImage.Builder content = FlashImage.builder(board);
        for (int at = 1; at <= span; ) {
            Timers timers = pick(List.of(Timers.STOPPED, new Timers(1, 100), new Timers(2, 255), new Timers(10, 100)));
            Address end = new Address(at + (timers.runs() ? random.nextInt(4) : 0));
            Targets press = targets();
            Targets jump = timers.runs() ? targets() : Targets.NONE;
            for (; at <= end.value(); at++) {
                content.block(new AttributeBlock(new Address(at), end, timers, press, jump, backlight()));
                content.image(new Address(at), PackedImage.of(board, Samples.dot(board, random.nextInt(4))));
            }
        }
        for (int i = random.nextInt(8); i > 0; i--) {
            Address address = random.nextInt(8) == 0 ? Address.LAST.plus(-random.nextInt(2)) : near();
            Timers timers = new Timers(random.nextInt(3), random.nextInt(3) * 127);
            switch (random.nextInt(5)) {
                case 0 -> content.blockBytes(address, BlockBytes.ERASED);
                case 1 -> content.image(address, PackedImage.erased(board));
                case 2 -> content.image(address, PackedImage.fromBytes(board, bytes(PackedImage.byteCount(board))));
                default ->
                    content.block(new AttributeBlock(address, link(), timers, targets(), targets(), backlight()));
            }
        }
        byte[] irregular = bytes(BlockBytes.LENGTH);
        Arrays.fill(irregular, 0, 2 + random.nextInt(2), (byte) 0);
        return content.blockBytes(
                        Address.NONE,
                        pick(List.of(
                                BlockBytes.ERASED,
                                BlockBytes.of(irregular),
                                SetupBlock.of(near(), random.nextInt(10), 0, 0).bytes(),
                                SetupBlock.of(near(), 4, random.nextInt(256), random.nextInt(256))
                                        .bytes())))
                .build();
    }

    /** The text of a design of states. */
    String design() {
        int states = 2 + random.nextInt(6);
        Supplier<String> state = () -> "S" + random.nextInt(states);
        Supplier<String> picture = () -> "text \"" + random.nextInt(3) + "\"";
        Supplier<String> moves = () ->
                pick(List.of("-> ", "left -> ", "right -> ", "left -> " + state.get() + ", right -> ")) + state.get();
        StringBuilder text = new StringBuilder("panel P on " + board.word() + "\nswitch left starts S0\n");
        int second = random.nextInt(states);
        text.append("switch right starts S" + second + "\n");
        for (int i = 0; i < states; i++) {
            // Only starts are pinned, since a quick backup misses a pinned state that nothing leads to.
            boolean pinned = (i == 0 || i == second) && random.nextInt(3) == 0;
            text.append("state S" + i + (pinned ? " at " + (200 + 100 * i) : "") + " {\n");
            boolean loops = random.nextBoolean();
            text.append(
                    loops
                            ? "loop every %s times %s { %s %s backlight %s %s for %s }\n"
                                    .formatted(
                                            pick(TIMES),
                                            1 + random.nextInt(3),
                                            picture.get(),
                                            picture.get(),
                                            pick(COLOURS),
                                            picture.get(),
                                            pick(TIMES))
                            : "show " + picture.get() + "\n");
            text.append("backlight " + pick(COLOURS) + "\n");
            text.append(random.nextInt(4) > 0 ? "on press " + moves.get() + "\n" : "");
            text.append(random.nextBoolean() ? (loops ? "on end " : "after " + pick(TIMES) + " ") + moves.get() : "");
            text.append("}\n");
        }
        return text.toString();
    }

    private Address near() {
        return new Address(1 + random.nextInt(span + 2));
    }

    private Address link() {
        return random.nextBoolean() ? Address.NONE : near();
    }

    private Targets targets() {
        return new Targets(link(), link());
    }

    private Backlight backlight() {
        return random.nextBoolean()
                ? Backlight.steady(new BacklightCode(0xFF))
                : new Backlight(new BacklightCode(random.nextInt(256)), new BacklightCode(random.nextInt(256)));
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
