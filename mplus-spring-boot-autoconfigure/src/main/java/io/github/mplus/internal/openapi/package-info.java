/** Describes routes in springdoc's OpenAPI document. */
@NullMarked
package io.github.mplus.internal.openapi;

import org.jspecify.annotations.NullMarked;
