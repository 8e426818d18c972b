/** {@code RestClient}, and the interfaces that are built on it. */
@NullMarked
package io.github.mplus.internal.client.rest;

import org.jspecify.annotations.NullMarked;
