/** The engine for Jackson 2, the default of Spring Boot 3. Only what renaming cannot derive is written here. */
@NullMarked
package io.github.mplus.internal.bind.json.jackson2;

import org.jspecify.annotations.NullMarked;
