package org.cifmodsynth.core;

import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;

/**
 * What a supervisor adds to the plants and requirements of a partial problem. Its expressions need
 * only be right in reachable states of the controlled system, and a guard only where the plants and
 * requirements allow its event.
 *
 * @param initial which initial states remain
 * @param guards the extra condition for each controllable event that has one, in a fixed order
 * @param helpers algebraic variables that the expressions share. Their names must be new to the
 *     partial problem; they are renamed when supervisors are merged.
 */
public record Supervisor(Expr initial, Map<Name, Expr> guards, List<Algebraic> helpers) {}
