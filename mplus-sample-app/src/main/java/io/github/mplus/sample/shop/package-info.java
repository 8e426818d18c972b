/** Orders, error codes from a service, and a guarded path group. */
@NullMarked
package io.github.mplus.sample.shop;

import org.jspecify.annotations.NullMarked;
