/** All that reads private state, or goes by names that another library has not published. Each read has a test that
 * fails when its target goes. */
@NullMarked
package io.github.mplus.internal.compat;

import org.jspecify.annotations.NullMarked;
