/** Reads other services' replies, for every kind of client. */
@NullMarked
package io.github.mplus.internal.client;

import org.jspecify.annotations.NullMarked;
