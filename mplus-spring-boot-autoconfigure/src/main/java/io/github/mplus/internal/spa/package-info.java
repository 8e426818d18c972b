/** Serves a single-page app: its files, and its page for every deep link. */
@NullMarked
package io.github.mplus.internal.spa;

import org.jspecify.annotations.NullMarked;
