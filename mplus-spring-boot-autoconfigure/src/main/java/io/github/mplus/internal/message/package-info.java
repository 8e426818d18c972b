/** What clients are told: the registry of codes, mplus's own texts, and the language of a request. */
@NullMarked
package io.github.mplus.internal.message;

import org.jspecify.annotations.NullMarked;
