/** What all servers share, so that they differ only in their way from a request to a reply. */
@NullMarked
package io.github.mplus.benchmark.common;

import org.jspecify.annotations.NullMarked;
