/** Makes replies, with their codes and envelopes, and sees to it that each request gets only the first. */
@NullMarked
package io.github.mplus.internal.reply;

import org.jspecify.annotations.NullMarked;
