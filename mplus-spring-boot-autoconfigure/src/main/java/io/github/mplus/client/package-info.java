/** Calls to other services, as {@code mplus.clients} describes them. */
@NullMarked
package io.github.mplus.client;

import org.jspecify.annotations.NullMarked;
