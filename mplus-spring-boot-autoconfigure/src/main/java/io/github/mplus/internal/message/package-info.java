/** What clients are told: codes with their statuses and texts, mplus's own texts, and the language of a request. */
@NullMarked
package io.github.mplus.internal.message;

import org.jspecify.annotations.NullMarked;
