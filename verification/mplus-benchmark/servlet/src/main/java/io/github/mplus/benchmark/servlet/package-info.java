/** The works in one servlet: the limit for anything that runs on Tomcat. */
@NullMarked
package io.github.mplus.benchmark.servlet;

import org.jspecify.annotations.NullMarked;
