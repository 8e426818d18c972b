/** Compares the servers' cost per request under wrk. */
@NullMarked
package io.github.mplus.benchmark.driver.http;

import org.jspecify.annotations.NullMarked;
