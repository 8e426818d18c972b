/** A small application that shows mplus: a tour of its features, and a shop that uses them together. */
@NullMarked
package io.github.mplus.sample;

import org.jspecify.annotations.NullMarked;
