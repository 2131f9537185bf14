/** The Clocks page: this machine's clocks, their drift, and counters that wrap. */
@NullMarked
package driftwood.app.page.clocks;

import org.jspecify.annotations.NullMarked;
