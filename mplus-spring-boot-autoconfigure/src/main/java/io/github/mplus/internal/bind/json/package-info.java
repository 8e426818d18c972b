/** JSON's tokens and values, and what binding needs from Jackson, in terms that fit both its versions. */
@NullMarked
package io.github.mplus.internal.bind.json;

import org.jspecify.annotations.NullMarked;
