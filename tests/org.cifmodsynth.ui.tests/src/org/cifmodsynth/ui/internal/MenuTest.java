package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

class MenuTest extends WorkbenchCase {
  private static final List<String> ENTRIES =
      List.of(
          "Check Whether Synthesis Is Needed",
          "Show Dependency Graph",
          "Write Partial Problems",
          "Synthesize Supervisor",
          "Explain Supervisor",
          "Verify Controllability and Nonblocking",
          "Check Controller Properties",
          "Write HTML Report",
          "Check on Save");

  @Test
  void theExplorerOffersTheCommandsOnCifFilesOnly() throws Exception {
    IFile notes = write(project.getFile("plant.cif.txt"), "");
    assertEquals(ENTRIES, entries(explorerMenu(model), MENU));
    assertEquals(ENTRIES, entries(explorerMenu(model, rules), MENU));
    assertEquals(List.of(), entries(explorerMenu(notes), MENU));
    assertEquals(List.of(), entries(explorerMenu(model, notes), MENU));
    assertEquals(List.of(), entries(explorerMenu(project), MENU));
  }

  @Test
  void theEditorOffersThemOnCifFilesOnly() throws Exception {
    assertEquals(ENTRIES, entries(editorMenu(model), MENU));
    assertEquals(List.of(), entries(editorMenu(write(project.getFile("notes.txt"), "")), MENU));
  }

  @Test
  void theyMoveIntoTheSynthesisMenuOfAStandInForEscet() throws Exception {
    BundleContext system =
        Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME).getBundleContext();
    FrameworkWiring wiring = system.getBundle().adapt(FrameworkWiring.class);
    Bundle standIn = system.installBundle("stand-in", new ByteArrayInputStream(standIn()));
    String[] path = {"Stand-in for ESCET", "Modular synthesis tools"};
    List<String> inEscet = new ArrayList<>(ENTRIES);
    inEscet.add(ENTRIES.indexOf("Explain Supervisor"), "Synthesize Supervisor with ESCET");
    try {
      assertTrue(wiring.resolveBundles(List.of(standIn)));
      assertEquals(inEscet, entries(explorerMenu(model), path));
      assertEquals(List.of(), entries(explorerMenu(model), MENU));
      assertEquals(inEscet, entries(editorMenu(model), path));
      assertFalse(Screen.entries(explorerMenu(project)).contains(path[0]));
      Screen.close(explorerMenu(project));
    } finally {
      standIn.uninstall();
    }
    assertEquals(ENTRIES, entries(explorerMenu(model), MENU));
  }

  /** An empty bundle under ESCET's name. It switches on the menu that fragment.xml declares. */
  private static byte[] standIn() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    manifest
        .getMainAttributes()
        .putValue(Constants.BUNDLE_SYMBOLICNAME, "org.eclipse.escet.cif.datasynth");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new JarOutputStream(bytes, manifest).close();
    return bytes.toByteArray();
  }

  private static List<String> entries(Menu menu, String... path) {
    List<String> entries =
        Screen.entry(menu, path).map(item -> Screen.entries(item.getMenu())).orElse(List.of());
    Screen.close(menu);
    return entries;
  }
}
