/** What all requests share for large bodies: heap and disk for their bytes, and a gate for the models made of them. */
@NullMarked
package io.github.mplus.internal.body.memory;

import org.jspecify.annotations.NullMarked;
