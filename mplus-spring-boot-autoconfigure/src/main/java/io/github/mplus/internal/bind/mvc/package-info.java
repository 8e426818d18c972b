/** Asks Spring MVC what the application has set up around a request's body: converters, advice, binders, validator. */
@NullMarked
package io.github.mplus.internal.bind.mvc;

import org.jspecify.annotations.NullMarked;
