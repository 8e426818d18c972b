/** The registry of codes, their texts and statuses, and the standard format. */
@NullMarked
package io.github.mplus.internal.code;

import org.jspecify.annotations.NullMarked;
