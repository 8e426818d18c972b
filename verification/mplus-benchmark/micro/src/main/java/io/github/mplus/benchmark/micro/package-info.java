/** JMH benchmarks of parts of mplus, through its public API. */
@NullMarked
package io.github.mplus.benchmark.micro;

import org.jspecify.annotations.NullMarked;
