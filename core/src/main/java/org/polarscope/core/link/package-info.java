/**
 * What is sent and how it is decoded, as one value that every service takes.
 *
 * <p>For outside programs: releases keep all that is public here, except what is marked {@code @Internal}.
 */
@NullMarked
package org.polarscope.core.link;

import org.jspecify.annotations.NullMarked;
