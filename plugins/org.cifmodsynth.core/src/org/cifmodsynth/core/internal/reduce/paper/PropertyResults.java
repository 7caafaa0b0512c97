package org.cifmodsynth.core.internal.reduce.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.PaperAnalysis.Property;
import org.cifmodsynth.core.PaperAnalysis.Violation;

/** The outcome for each CNMS property. */
final class PropertyResults {
  private final Map<Property, List<Violation>> violations = new EnumMap<>(Property.class);
  private final Set<Property> normalized = new HashSet<>();

  /** Starts with all of them holding. */
  PropertyResults() {
    for (Property property : Property.values()) {
      violations.put(property, new ArrayList<>());
    }
  }

  /** Notes that the model as written does not have the form that a property asks. */
  void normalize(Property property) {
    normalized.add(property);
  }

  List<PaperAnalysis.PropertyResult> results() {
    List<PaperAnalysis.PropertyResult> results = new ArrayList<>();
    for (Property property : Property.values()) {
      results.add(
          new PaperAnalysis.PropertyResult(
              property,
              normalized.contains(property) && of(property).isEmpty(),
              List.copyOf(of(property))));
    }
    return List.copyOf(results);
  }

  boolean rcnms() {
    for (Property property : Property.values()) {
      if (property != Property.READS_SENSORS && !of(property).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  boolean cnms() {
    return rcnms() && of(Property.READS_SENSORS).isEmpty();
  }

  private List<Violation> of(Property property) {
    return Objects.requireNonNull(violations.get(property));
  }

  void violate(Property property, Name subject, Position position, String message) {
    of(property).add(new Violation(subject, position, message));
  }
}
