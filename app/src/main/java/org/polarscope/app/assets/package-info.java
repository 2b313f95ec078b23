/** The files that are packaged from the repository's assets and samples folders. */
@NullMarked
package org.polarscope.app.assets;

import org.jspecify.annotations.NullMarked;
