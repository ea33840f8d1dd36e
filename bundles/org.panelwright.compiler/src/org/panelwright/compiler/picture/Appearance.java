package org.panelwright.compiler.picture;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.Values;
import org.panelwright.machine.VariableId;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Part;

/** How to make a state's look, once it is known which parts and values it is reached with. */
public sealed interface Appearance {
    /** Reports each frame that fails, and gives a look only if none does. */
    Optional<Look> render(PictureFiles files, Part part, Values values, Report report);

    Set<VariableId> shownVariables();

    static Appearance still(Drawing drawing, Lights lights) {
        return new Painted(List.of(new Shot(drawing, lights, Optional.empty())), false, 1);
    }

    /** One line of a loop, or a still picture. An animated image needs no duration. */
    record Shot(Drawing drawing, Lights lights, Optional<Duration> duration) {}

    /** A raw block's look, which is the same on every part. */
    record Ready(Look look) implements Appearance {
        @Override
        public Optional<Look> render(PictureFiles files, Part part, Values values, Report report) {
            return Optional.of(look);
        }

        @Override
        public Set<VariableId> shownVariables() {
            return Set.of();
        }
    }

    /** A look painted from drawings. */
    record Painted(List<Shot> shots, boolean loops, int passes) implements Appearance {
        @Override
        public Optional<Look> render(PictureFiles files, Part part, Values values, Report report) {
            Painter painter = new Painter(files, part, values);
            List<List<Frame>> painted = report.attemptEach(shots, shot -> {
                Optional<Backlight> codes = report.attempt(() -> shot.lights().codes(part.lamp(), values));
                List<Duration> durations = durations(shot, painter);
                return IntStream.range(0, durations.size())
                        .mapToObj(index -> new Frame(
                                painter.paint(shot.drawing(), index),
                                codes.orElseThrow(Rejection::silent),
                                durations.get(index)))
                        .toList();
            });
            return painted.size() < shots.size()
                    ? Optional.empty()
                    : Optional.of(
                            new Look(painted.stream().flatMap(List::stream).toList(), passes));
        }

        @Override
        public Set<VariableId> shownVariables() {
            Set<VariableId> shown = new HashSet<>();
            for (Shot shot : shots) {
                shot.drawing().collectVariables(shown);
                shot.lights().collectVariables(shown);
            }
            return shown;
        }

        private List<Duration> durations(Shot shot, Painter painter) {
            if (!loops) {
                return List.of(Duration.ZERO);
            }
            List<Duration> own = painter.animation(shot.drawing());
            if (shot.duration().isPresent()) {
                return Collections.nCopies(
                        Math.max(1, own.size()), shot.duration().get());
            }
            if (own.isEmpty()) {
                throw new Rejection(
                        CompilerProblem.NO_DURATION,
                        shot.drawing().place(),
                        "this frame has no duration",
                        "write 'loop every 250ms', or 'for 1s' after the frame");
            }
            return own;
        }
    }
}
