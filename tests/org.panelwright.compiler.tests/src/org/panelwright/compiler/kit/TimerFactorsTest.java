package org.panelwright.compiler.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.panelwright.flash.Timers;

class TimerFactorsTest {
    @Test
    void everyCountIsExactInAtMostOneBlockMoreThanTheFewest() {
        LongStream.concat(LongStream.rangeClosed(1, 3000), new Random(1).longs(1500, 1, 400_000))
                .forEach(ticks -> {
                    List<Timers> timers = TimerFactors.exact(ticks);
                    assertEquals(
                            ticks,
                            timers.stream()
                                    .mapToLong(each -> each.timer1() * each.timer2())
                                    .sum());
                    assertTrue(timers.size() <= (ticks + 65_024) / 65_025 + 1, () -> ticks + " takes " + timers);
                    assertTrue(timers.stream().allMatch(each -> each.timer1() > 0 && each.timer2() > 0));
                });
    }

    @Test
    void aProductTakesOneBlock() {
        assertEquals(List.of(new Timers(255, 255)), TimerFactors.exact(65_025));
        assertEquals(List.of(new Timers(241, 251)), TimerFactors.exact(60_491));
    }

    @Test
    void theNearestIsWithinHalfAPercent() {
        new Random(2).longs(3000, 1, 400_000).forEach(ticks -> {
            long got = TimerFactors.nearest(ticks).stream()
                    .mapToLong(each -> each.timer1() * each.timer2())
                    .sum();
            assertEquals(ticks, got, ticks * 0.005);
        });
    }
}
