package org.cifmodsynth.core.internal.reduce;

import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.util.ShortList;

/** Adds to a time-out in which part the time went, and what ties that part together. */
public final class TimeOuts {
  private static final int NAMED_AUTOMATA = 4;
  private static final int NAMED_REQUIREMENTS = 10;

  private TimeOuts() {}

  /**
   * Returns the exception to throw in the place of one whose message has a cause, and may then have
   * advice. Any other than a limit with no place yet stays as it is.
   *
   * @param phase what was being done, such as "checking"
   */
  public static ModelException located(ModelException e, String phase, Part part) {
    String said = e.diagnostics().get(0).message();
    if (e.status() != ModelException.Status.LIMIT || said.contains(", while ")) {
      return e;
    }
    List<String> names = part.automata().stream().map(Name::toString).toList();
    List<Diagnostic.Note> ties = TyingRequirements.notes(part, NAMED_REQUIREMENTS);
    String message =
        "%s, while %s the part with %s; allow more time%s"
            .formatted(
                said.split(";", 2)[0],
                phase,
                names.isEmpty() ? "only inputs" : ShortList.some(names, NAMED_AUTOMATA),
                ties.isEmpty() ? "" : ", or loosen a requirement that ties this part together");
    Position position = part.problem().variables().get(part.variables()[0]).position();
    return new ModelException(
        ModelException.Status.LIMIT,
        List.of(new Diagnostic(Diagnostic.Severity.ERROR, position, message, "", ties)));
  }
}
