/** What the shell asks of a page. Each page has a package below, and none knows another. */
@NullMarked
package driftwood.app.page;

import org.jspecify.annotations.NullMarked;
