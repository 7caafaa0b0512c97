package org.cifmodsynth.ui.internal.preferences;

import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.cifmodsynth.resources.internal.settings.Settings.EngineName;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields for {@link Settings}, on both the preference page and the property page. */
final class SettingsForm {
  private final Composite body;
  private final Combo reduction;
  private final Combo engine;
  private final Text timeout;
  private final Combo synthesisNeeded;
  private final Text escetOptions;
  private final Button count;
  private final Combo stateRequirements;
  private final Text namespace;
  private final Text supervisorName;

  SettingsForm(Composite parent, Runnable onEdit) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);

    reduction = combo("&Reduction:");
    for (Reduction value : Reduction.values()) {
      reduction.add(label(value));
    }
    engine = combo("&Engine:");
    for (EngineName value : EngineName.values()) {
      engine.add(label(value));
    }
    timeout = field("&Time-out for each model, in seconds:", SWT.SINGLE);
    timeout.setMessage("No limit");
    timeout.addListener(SWT.Modify, event -> onEdit.run());
    synthesisNeeded = combo("&Mark lines that need synthesis as:");
    synthesisNeeded.setItems("Info", "Warning", "Error");
    stateRequirements = combo("State requirements in the o&utput:");
    for (StateRequirements value : StateRequirements.values()) {
      stateRequirements.add(label(value));
    }
    namespace = field("&Namespace:", SWT.SINGLE);
    namespace.setMessage("None");
    namespace.addListener(SWT.Modify, event -> onEdit.run());
    supervisorName = field("Super&visor name:", SWT.SINGLE);
    supervisorName.setMessage("sup");
    supervisorName.addListener(SWT.Modify, event -> onEdit.run());
    escetOptions = field("cifdatasynth &options, one on each line:", SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .hint(200, 3 * escetOptions.getLineHeight())
        .applyTo(escetOptions);
    escetOptions.addTraverseListener(event -> event.doit |= event.character == SWT.TAB);
    choosesEscet(escetOptions);
    count = new Button(body, SWT.CHECK);
    count.setText("&Count the states of the controlled system");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(count);
  }

  /** Returns the two columns, for a page to add fields of its own to. */
  Composite body() {
    return body;
  }

  /**
   * Lets the first text in a field about ESCET turn the built-in engine into ESCET where present,
   * as its option does on the command line. The user sees that, and can turn it back.
   */
  void choosesEscet(Text field) {
    field.addVerifyListener(
        event -> {
          if (field.getText().isEmpty()
              && !event.text.isEmpty()
              && engine.getSelectionIndex() == EngineName.BUILTIN.ordinal()) {
            engine.select(EngineName.AUTO.ordinal());
          }
        });
  }

  /** Call this after filling any other field of {@link #choosesEscet}. */
  void show(Settings settings) {
    escetOptions.setText(settings.escetOptions());
    stateRequirements.select(settings.output().stateRequirements().ordinal());
    namespace.setText(settings.output().namespace());
    supervisorName.setText(settings.output().supervisorName());
    reduction.select(settings.reduction().ordinal());
    engine.select(settings.engine().ordinal());
    synthesisNeeded.select(settings.synthesisNeeded().ordinal());
    count.setSelection(settings.count());
    timeout.setText(
        settings.timeoutSeconds() == 0 ? "" : Integer.toString(settings.timeoutSeconds()));
  }

  /** Says what keeps the fields from being {@link #read}. */
  Optional<String> problem() {
    return timeout.getText().strip().matches("[0-9]{0,9}")
        ? output()
            .problem()
            .map(problem -> Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".")
        : Optional.of("The time-out must be a whole number of seconds, or empty.");
  }

  Settings read() {
    return new Settings(
        Reduction.values()[reduction.getSelectionIndex()],
        EngineName.values()[engine.getSelectionIndex()],
        Integer.parseInt("0" + timeout.getText().strip()),
        count.getSelection(),
        Level.values()[synthesisNeeded.getSelectionIndex()],
        String.join("\n", escetOptions.getText().strip().lines().toList()),
        output());
  }

  private Settings.Output output() {
    return new Settings.Output(
        StateRequirements.values()[Math.max(0, stateRequirements.getSelectionIndex())],
        namespace.getText().strip(),
        supervisorName.getText().strip());
  }

  void setEnabled(boolean enabled) {
    for (Control control : body.getChildren()) {
      control.setEnabled(enabled);
    }
  }

  private Combo combo(String label) {
    new Label(body, SWT.NONE).setText(label);
    Combo combo = new Combo(body, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    return combo;
  }

  private Text field(String label, int style) {
    new Label(body, SWT.NONE).setText(label);
    Text text = new Text(body, SWT.BORDER | style);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  private static String label(Reduction reduction) {
    return switch (reduction) {
      case LAYERED -> "Layered (any model)";
      case PAPER -> "Paper (RCNMS models only)";
      case NONE -> "None (monolithic synthesis)";
    };
  }

  private static String label(StateRequirements treatment) {
    return switch (treatment) {
      case KEEP -> "Keep as invariants";
      case GUARDS -> "Turn into guards, for code generation";
    };
  }

  private static String label(EngineName engine) {
    return switch (engine) {
      case AUTO -> "ESCET if present, else built-in";
      case BUILTIN -> "Built-in";
      case ESCET -> "ESCET";
    };
  }
}
