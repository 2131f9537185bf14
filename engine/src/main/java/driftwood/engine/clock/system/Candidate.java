package driftwood.engine.clock.system;

import driftwood.engine.clock.Clock;
import driftwood.engine.clock.ClockFacts;
import java.util.function.Function;

/** A clock that a system should have, and how to open it. That throws if it is not to be had, with the reason. */
record Candidate(ClockFacts facts, Function<ClockFacts, Clock> open) {}
