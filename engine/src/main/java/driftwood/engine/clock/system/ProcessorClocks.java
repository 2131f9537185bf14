package driftwood.engine.clock.system;

import driftwood.engine.clock.ClockFacts;
import java.util.List;

/** The clocks of processor time, which every system has under names of its own. */
final class ProcessorClocks {
    private ProcessorClocks() {}

    static ClockFacts process(String... names) {
        return facts("process-cpu", "process CPU", "Every thread of Driftwood.", names);
    }

    static ClockFacts user(String... names) {
        return facts("process-user", "process user", "The part spent in its own code.", names);
    }

    static ClockFacts system(String... names) {
        return facts("process-system", "process system", "The part spent in the kernel.", names);
    }

    static ClockFacts thread(String... names) {
        return facts("thread-cpu", "thread CPU", "The thread that reads the clocks.", names);
    }

    private static ClockFacts facts(String id, String title, String remark, String... names) {
        return new ClockFacts(id, title, ClockFacts.Kind.PROCESSOR, List.of(names), remark);
    }
}
