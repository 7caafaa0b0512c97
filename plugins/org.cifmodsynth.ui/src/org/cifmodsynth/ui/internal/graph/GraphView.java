package org.cifmodsynth.ui.internal.graph;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.cifmodsynth.ui.internal.Editors;
import org.cifmodsynth.ui.internal.Ui;
import org.cifmodsynth.ui.internal.commands.CommandJob;
import org.cifmodsynth.ui.internal.commands.CommandResult;
import org.cifmodsynth.ui.internal.commands.ModelCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows the dependency graph of one model, and follows the model as it is saved. */
public final class GraphView extends ViewPart {
  static final String ID = "org.cifmodsynth.ui.graphView";

  private final IResourceChangeListener listener = this::resourcesChanged;
  private final Set<String> opened = new HashSet<>();
  private volatile List<IPath> inputs = List.of();
  private Optional<IFile> model = Optional.empty();
  private Optional<CommandResult> checked = Optional.empty();
  private @Nullable GraphPanel panel;
  private @Nullable GraphLoader loader;
  private int request;

  @Override
  public void createPartControl(Composite parent) {
    panel = new GraphPanel(parent, this::open, this::foldAgain);
    panel.showMessage("No model yet.", "Right-click a .cif file and choose Show Dependency Graph.");
    GraphCanvas canvas = panel.canvas();
    canvas.addListener(SWT.DefaultSelection, event -> activate());

    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(tool("Zoom In (+)", "zoom-in", () -> canvas.zoom(GraphCanvas.ZOOM_STEP)));
    tools.add(tool("Zoom Out (-)", "zoom-out", () -> canvas.zoom(1 / GraphCanvas.ZOOM_STEP)));
    tools.add(tool("Fit to Window (0)", "fit", canvas::fit));
    tools.add(tool("Fold Opened Groups", "fold", this::foldAgain));
    tools.add(new Separator());
    tools.add(tool("Check Again", "refresh", this::checkAgain));
    tools.add(tool("Export as SVG, DOT or GraphML...", "export", this::askToExport));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  private static Action tool(String label, String icon, Runnable work) {
    return new Action(label, Ui.icon(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  GraphPanel panel() {
    return Objects.requireNonNull(panel);
  }

  void show(IFile file) {
    model = Optional.of(file);
    inputs = List.of(file.getFullPath());
    opened.clear();
    panel().showMessage("Checking " + file.getName() + "...", "");
    panel().canvas().reset();
    checked = Optional.empty();
    load(loaded -> loaded.check().flatMap(CommandResult::failure).ifPresent(Ui::showError));
  }

  private void checkAgain() {
    checked = Optional.empty();
    load(loaded -> {});
  }

  private void foldAgain() {
    opened.clear();
    load(loaded -> panel().canvas().reset());
  }

  /** Only the latest request counts: an answer to an earlier one may still be on its way. */
  private void load(Consumer<GraphLoader.Loaded> afterwards) {
    if (model.isEmpty() || panel().canvas().isDisposed()) {
      return;
    }
    cancel();
    int mine = request;
    IFile file = model.get();
    GraphViewOptions view = new GraphViewOptions(panel().detail(), Set.copyOf(opened));
    loader =
        new GraphLoader(
            file,
            view,
            checked,
            loaded -> {
              if (mine == request) {
                checked = loaded.check();
                inputs = loaded.inputs();
                panel().show(file.getName(), loaded);
                afterwards.accept(loaded);
              }
            });
    loader.schedule();
  }

  private void cancel() {
    request++;
    if (loader != null) {
      loader.cancel();
    }
  }

  /** Opens a folded box, and for anything else its source. */
  private void activate() {
    GraphCanvas canvas = panel().canvas();
    if (canvas.selection().isEmpty()) {
      return;
    }
    if (canvas.selection().get() instanceof SelectedPart.OneBox box) {
      GraphNode node = canvas.drawn().orElseThrow().node(box.index());
      if (!node.fold().isEmpty()) {
        opened.add(node.fold());
        load(loaded -> loaded.drawn().ifPresent(drawn -> reveal(drawn, node.components().get(0))));
        return;
      }
    }
    panel().rows().stream().findFirst().ifPresent(row -> open(row.position()));
  }

  private void reveal(DrawnAnalysis drawn, int component) {
    IntStream.range(0, drawn.drawing().boxes().size())
        .filter(box -> drawn.node(box).components().contains(component))
        .findFirst()
        .ifPresent(panel().canvas()::reveal);
  }

  private void open(Position position) {
    model.ifPresent(file -> Editors.open(position, new WorkspaceFiles(file.getProject())));
  }

  private void askToExport() {
    Optional<Path> location = model.flatMap(WorkspaceFiles::location);
    if (location.isEmpty()) {
      Ui.showError("There is no graph to export yet.");
      return;
    }
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Export Dependency Graph");
    dialog.setFilterExtensions(new String[] {"*.svg;*.dot;*.graphml"});
    dialog.setFilterNames(new String[] {"SVG, DOT or GraphML (*.svg, *.dot, *.graphml)"});
    dialog.setFilterPath(location.get().resolveSibling("").toString());
    dialog.setFileName(model.get().getFullPath().removeFileExtension().lastSegment() + ".svg");
    dialog.setOverwrite(true);
    Optional.ofNullable(dialog.open()).ifPresent(this::export);
  }

  void export(String file) {
    if (GraphFormat.of(file).isEmpty()) {
      Ui.showError("The file's name must end in .svg, .dot or .graphml.");
      return;
    }
    List<String> options =
        List.of("--output=" + file, "--detail=" + English.keyword(panel().detail()));
    CommandJob.start(
        List.of(
            new ModelCommand(
                "Exporting the graph of", Command.GRAPH, model.orElseThrow(), options)));
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    for (IPath input : inputs) {
      IResourceDelta change = event.getDelta().findMember(input);
      if (change != null
          && (change.getKind() != IResourceDelta.CHANGED
              || (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.ENCODING)) != 0)) {
        Ui.later(this::checkAgain);
        return;
      }
    }
  }

  @Override
  public void setFocus() {
    panel().canvas().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    cancel();
    super.dispose();
  }
}
