/**
 * The commands, as the command line, ToolDef and the workbench all run them. Start at {@link
 * org.cifmodsynth.report.internal.command.Commands}.
 */
@NullMarked
package org.cifmodsynth.report.internal.command;

import org.jspecify.annotations.NullMarked;
