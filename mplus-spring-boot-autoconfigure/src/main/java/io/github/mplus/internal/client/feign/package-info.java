/** Spring Cloud OpenFeign, which only this package knows. */
@NullMarked
package io.github.mplus.internal.client.feign;

import org.jspecify.annotations.NullMarked;
