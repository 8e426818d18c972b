/** Parameters that take a value hook's value. This package works alone, so that it can guard them where mplus is off. */
@NullMarked
package io.github.mplus.internal.provided;

import org.jspecify.annotations.NullMarked;
