/** The command line, and what the suites share: processes, statistics and tables. */
@NullMarked
package io.github.mplus.benchmark.driver;

import org.jspecify.annotations.NullMarked;
