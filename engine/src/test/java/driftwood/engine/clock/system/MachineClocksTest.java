package driftwood.engine.clock.system;

import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.clock.Clock;
import driftwood.engine.clock.ClockSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class MachineClocksTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void nativeReadingsLieBetweenJavasOwn() {
        ClockSet clocks = MachineClocks.open();
        assertThat(clocks.clocks())
                .extracting(Clock::id)
                .contains("system", "steady", "raw", "boot", "process-cpu", "thread-cpu");
        long before = System.nanoTime();
        long steady = clocks.find("steady").orElseThrow().nanos();
        assertThat(steady).isBetween(before, System.nanoTime());
        assertThat(clocks.find("thread-cpu").orElseThrow().nanos())
                .isPositive()
                .isLessThan(clocks.find("process-cpu").orElseThrow().nanos());
    }

    @Test
    void anUnknownSystemKeepsJavasClocksAndSaysSo() {
        ClockSet clocks = MachineClocks.open("Plan 9");
        assertThat(clocks.reference().id()).isEqualTo("steady");
        assertThat(clocks.notice().orElseThrow()).contains("Plan 9", "Java’s own");
    }
}
