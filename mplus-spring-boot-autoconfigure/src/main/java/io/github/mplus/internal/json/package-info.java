/** Writes JSON as the application does, with whichever library it uses. */
@NullMarked
package io.github.mplus.internal.json;

import org.jspecify.annotations.NullMarked;
