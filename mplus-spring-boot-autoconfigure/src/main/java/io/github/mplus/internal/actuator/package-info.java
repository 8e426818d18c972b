/** The Actuator endpoint and the Micrometer counters. */
@NullMarked
package io.github.mplus.internal.actuator;

import org.jspecify.annotations.NullMarked;
