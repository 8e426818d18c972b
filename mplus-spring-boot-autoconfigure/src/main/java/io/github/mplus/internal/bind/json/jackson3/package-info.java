/**
 * The engine for Jackson 3, the default of Spring Boot 4. The build derives the engine for Jackson 2 from it, by the
 * renamings in {@code src/build/jackson2.xml}.
 */
@NullMarked
package io.github.mplus.internal.bind.json.jackson3;

import org.jspecify.annotations.NullMarked;
