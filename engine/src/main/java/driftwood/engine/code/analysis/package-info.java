/** What an observed run yields: steps, exact values, warnings and the history of variables. */
@NullMarked
package driftwood.engine.code.analysis;

import org.jspecify.annotations.NullMarked;
