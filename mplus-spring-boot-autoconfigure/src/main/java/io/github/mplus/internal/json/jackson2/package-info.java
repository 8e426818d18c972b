/** The JSON engine for Jackson 2, the default of Spring Boot 3. */
@NullMarked
package io.github.mplus.internal.json.jackson2;

import org.jspecify.annotations.NullMarked;
