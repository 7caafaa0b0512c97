package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/**
 * Measures the time from a save in an editor until the markers of a whole check are there. It runs
 * only when asked for by name, on a copy of the folder of the model in {@code benchmark.model}.
 *
 * <p>Each save adds or removes a small part that blocks, so the verdict changes every time, and
 * waiting for that change cannot end on the markers of an earlier check.
 */
class SaveToMarkersBenchmark extends WorkbenchCase {
  private static final int WARM_UP = 10;
  private static final int MEASURED = 30;
  private static final int PAUSE_MILLISECONDS = 1500;
  private static final String PROBE =
      """

      plant benchmark_probe:
        controllable c;
        location free: initial; marked; edge c goto stuck;
        location stuck;
      end
      """;

  @Test
  void measure() throws Exception {
    Path file = Path.of(System.getProperty("benchmark.model", "")).toAbsolutePath();
    assertTrue(Files.isRegularFile(file), "name a model with -Dbenchmark.model=ABSOLUTE_PATH");
    IFile copy = copy(file);
    page.showView(IPageLayout.ID_PROBLEM_VIEW);
    run("Check on Save", copy);
    ITextEditor editor = edit(copy);
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    int end = document.getLength();
    // Editors and views learn of markers from this notification, which follows the whole update.
    AtomicReference<String> announced = new AtomicReference<>(Markers.verdict(copy).orElseThrow());
    IResourceChangeListener listener = event -> Markers.verdict(copy).ifPresent(announced::set);
    project.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);

    List<Double> times = new ArrayList<>();
    List<Long> work = new ArrayList<>();
    for (int round = 0; round < WARM_UP + MEASURED; round++) {
      document.replace(end, document.getLength() - end, round % 2 == 0 ? PROBE : "");
      long resume = System.currentTimeMillis() + PAUSE_MILLISECONDS;
      Screen.await("the pause to end", () -> System.currentTimeMillis() > resume);
      String before = announced.get();
      long workBefore = processorMilliseconds();
      long start = System.nanoTime();
      page.saveEditor(editor, false);
      Screen.await("the markers", () -> !announced.get().equals(before));
      times.add((System.nanoTime() - start) / 1e6);
      work.add(processorMilliseconds() - workBefore);
      assertNotEquals("not checked", announced.get());
    }
    project.getWorkspace().removeResourceChangeListener(listener);
    report(copy, times, work);
  }

  private IFile copy(Path file) throws Exception {
    Path target = project.getFolder("copy").getLocation().toPath();
    try (Stream<Path> paths = Files.walk(file.getParent())) {
      for (Path path : paths.filter(each -> Selections.isCif(each.toString())).toList()) {
        Path to = target.resolve(file.getParent().relativize(path).toString());
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(path));
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFolder("copy").getFile(file.getFileName().toString());
  }

  private static long processorMilliseconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  private static void report(IFile file, List<Double> times, List<Long> work) {
    List<Double> warm = times.subList(WARM_UP, times.size()).stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "Save to markers on %s, %d saves: median %.0f ms, least %.0f ms, most %.0f ms;"
            + " first save %.0f ms; median processor time %d ms; %d processors, load %.1f%n",
        file.getName(),
        warm.size(),
        warm.get(warm.size() / 2),
        warm.get(0),
        warm.get(warm.size() - 1),
        times.get(0),
        work.stream().skip(WARM_UP).sorted().toList().get(MEASURED / 2),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }
}
