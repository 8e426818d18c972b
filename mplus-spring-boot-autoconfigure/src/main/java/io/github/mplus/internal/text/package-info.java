/** mplus's own texts, a request's locale, and placeholders. */
@NullMarked
package io.github.mplus.internal.text;

import org.jspecify.annotations.NullMarked;
