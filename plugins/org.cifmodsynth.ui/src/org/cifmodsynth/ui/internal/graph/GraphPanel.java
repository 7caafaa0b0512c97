package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.report.internal.graph.LevelOfDetail;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Summary;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The controls of the view: the verdict on top, then search and detail, the graph, its details. */
final class GraphPanel {
  private static final String HINT = "Select an arrow or a box to see its requirements.";

  private final Composite body;
  private final Label headline;
  private final Label grounds;
  private final Combo detail;
  private final SearchBox search;
  private final GraphCanvas canvas;
  private final DetailsTable details;
  private List<DrawnAnalysis.Row> errors = List.of();

  GraphPanel(Composite parent, Consumer<Position> open, Runnable onDetail) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite top = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 6).spacing(8, 4).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    SashForm sash = new SashForm(body, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    canvas = new GraphCanvas(sash);
    details = new DetailsTable(sash, open);
    sash.setWeights(78, 22);

    headline = sentence(top);
    headline.setFont(JFaceResources.getBannerFont());
    grounds = sentence(top);
    search = new SearchBox(top, canvas);
    detail = new Combo(top, SWT.READ_ONLY);
    for (LevelOfDetail value : LevelOfDetail.values()) {
      detail.add(label(value));
    }
    detail.select(LevelOfDetail.AUTO.ordinal());
    detail.setToolTipText("How much of the graph to draw");
    detail.addListener(SWT.Selection, event -> onDetail.run());
    canvas.addListener(
        SWT.Selection, event -> details.show(rows(), canvas.drawn().isPresent() ? HINT : ""));
  }

  private static Label sentence(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  GraphCanvas canvas() {
    return canvas;
  }

  LevelOfDetail detail() {
    return LevelOfDetail.values()[detail.getSelectionIndex()];
  }

  /** Returns the rows under the graph. */
  List<DrawnAnalysis.Row> rows() {
    return canvas.drawn().map(drawn -> drawn.rows(canvas.selection())).orElse(errors);
  }

  /** Shows no graph, and no verdict of an earlier model. */
  void showMessage(String title, String text) {
    errors = List.of();
    say(title, text);
    canvas.show(Optional.empty(), "");
    search.update();
  }

  void show(String model, GraphLoader.Loaded loaded) {
    errors =
        loaded.check().stream()
            .flatMap(check -> check.errors().stream())
            .map(error -> new DrawnAnalysis.Row("Error", error.message(), error.position()))
            .toList();
    int hidden = loaded.drawn().map(drawn -> drawn.drawing().hidden()).orElse(0);
    Optional<Summary> summary = loaded.analysis().map(Summary::of);
    if (summary.isPresent()) {
      String left = hidden == 0 ? "" : " Not drawn: " + English.count(hidden, "component") + ".";
      say(model + ": " + summary.get().headline(), summary.get().grounds() + left);
      canvas.show(
          loaded.drawn(),
          loaded.failure().isEmpty() ? "Nothing needs attention." : loaded.failure());
    } else {
      say(model + " is not checked.", loaded.failure());
      canvas.show(Optional.empty(), "");
    }
    search.update();
  }

  private void say(String title, String text) {
    headline.setText(LegacyActionTools.escapeMnemonics(title));
    grounds.setText(LegacyActionTools.escapeMnemonics(text));
    body.layout(true, true);
  }

  private static String label(LevelOfDetail detail) {
    return switch (detail) {
      case AUTO -> "Automatic detail";
      case FULL -> "Every vertex";
      case FOLDED -> "Folded groups";
      case ATTENTION -> "Only what needs attention";
      case AUTOMATA -> "Every automaton";
    };
  }
}
