/** What mplus needs from a JSON library, in terms that name none. */
@NullMarked
package io.github.mplus.internal.json;

import org.jspecify.annotations.NullMarked;
