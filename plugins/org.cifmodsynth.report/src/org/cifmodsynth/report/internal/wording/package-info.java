/** The sentences and table cells that terminal, graph, report and workbench share. */
@NullMarked
package org.cifmodsynth.report.internal.wording;

import org.jspecify.annotations.NullMarked;
