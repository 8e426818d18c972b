/** Auto-configuration and properties. Applications set the properties, and need no type from here but to exclude one. */
@NullMarked
package io.github.mplus.autoconfigure;

import org.jspecify.annotations.NullMarked;
