/** What a command found for one model. The text, JSON and HTML forms are all made from it. */
@NullMarked
package org.cifmodsynth.report.internal.result;

import org.jspecify.annotations.NullMarked;
