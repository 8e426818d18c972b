/** Checks a bound model: by Spring MVC's validator, by those of its binder, and by its own rules. */
@NullMarked
package io.github.mplus.internal.bind.validation;

import org.jspecify.annotations.NullMarked;
