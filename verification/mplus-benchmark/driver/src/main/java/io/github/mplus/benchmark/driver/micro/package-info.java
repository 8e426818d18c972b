/** Runs the JMH benchmarks. */
@NullMarked
package io.github.mplus.benchmark.driver.micro;

import org.jspecify.annotations.NullMarked;
