/** The JSON engine for Jackson 3, the default of Spring Boot 4. */
@NullMarked
package io.github.mplus.internal.json.jackson3;

import org.jspecify.annotations.NullMarked;
