package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class CommandsTest extends WorkbenchCase {
  private static final String CHECK = "Check Whether Synthesis Is Needed";
  private static final String SYNTHESIZE = "Synthesize Supervisor";
  private static final String VERIFY = "Verify Controllability and Nonblocking";

  /** A shift register with feedback, whose states lie on one path of about 2^40 steps. */
  private static final String ENDLESS = shiftRegister();

  private final IFile controlled = project.getFile("plant.ctrlsys.cif");

  @Test
  void checksFromTheEditor() throws Exception {
    Screen.choose(editorMenu(model), MENU, CHECK);
    awaitConsole("No synthesis is needed.");
  }

  @Test
  void checksTheActiveEditorWithoutAMenu() throws Exception {
    explorerMenu(rules);
    edit(model)
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.cifmodsynth.ui.check", null);
    awaitConsole("No synthesis is needed.");
  }

  @Test
  void writesPartialProblemsIntoTheWorkspace() throws Exception {
    write(rules, DEADLOCK);
    run("Write Partial Problems", model);
    String problem = text(project.getFile("plant.partial1.cif"));
    assertTrue(problem.contains("inlet") && !problem.contains("spare"), problem);
  }

  @Test
  void synthesizesASupervisorThatVerifies() throws Exception {
    write(rules, DEADLOCK);
    preferences().put("count", "true");
    run(VERIFY, model);
    awaitConsole("controllable, but blocking");
    run(SYNTHESIZE, model);
    assertTrue(text(controlled).contains("supervisor"));
    awaitConsole("Reachable states: 6");
    run(VERIFY, controlled);
    awaitConsole("The model is controllable and nonblocking.");
  }

  @Test
  void theSettingsShapeTheControlledSystem() throws Exception {
    write(rules, DEADLOCK + "requirement invariant inlet.idle or spare.idle;\n");
    preferences().put("stateRequirements", "guards");
    preferences().put("namespace", "plc");
    preferences().put("supervisorName", "boss");
    run(SYNTHESIZE, model);
    String system = text(controlled);
    assertTrue(system.contains("group plc:") && system.contains("automaton boss"), system);
    assertFalse(system.matches("(?s).*invariant [^;]*inlet.idle or [^;]*spare.idle.*"), system);
    run("Explain Supervisor", model);
  }

  @Test
  void onlyTheHandOffLooksForEscetWhenTheEngineIsBuiltIn() throws Exception {
    write(rules, DEADLOCK);
    preferences().put("engine", "builtin");
    preferences().put("escetHome", project.getLocation().toOSString());
    run(SYNTHESIZE, model);
    assertTrue(controlled.exists());
    List<String> message = expectMessage();
    edit(model)
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.cifmodsynth.ui.synthesizeWithEscet", null);
    settle();
    assertTrue(message.get(0).contains("cifdatasynth"), message.toString());
  }

  @Test
  void checksTheControllerAndWritesWhatWasDecided() throws Exception {
    run("Check Controller Properties", model);
    awaitConsole("Bounded response");
    String checked = text(project.getFile("plant.checked.cif"));
    assertTrue(checked.contains("boundedResponse: false"), checked);
  }

  @Test
  void everyPositionInTheConsoleHasItsWorkspacePath() throws Exception {
    write(rules, DEADLOCK);
    run("Explain Supervisor", model);
    awaitConsole("works/the rules.cif:1:1");
    awaitConsole("works/the rules.cif:2:1");
    String printed = console().getDocument().get();
    assertFalse(printed.contains(" the rules.cif:") || printed.contains(" plant.cif:"), printed);
  }

  @Test
  void explainsAnEmptySupervisorWithoutADialog() throws Exception {
    write(rules, "requirement invariant inlet.busy;\n");
    run("Explain Supervisor", model);
    awaitConsole("No supervisor exists");
    awaitConsole("works/the rules.cif:1:");
  }

  @Test
  void writesAReport() throws Exception {
    write(rules, DEADLOCK);
    run("Write HTML Report", model);
    assertTrue(text(project.getFile("plant.report.html")).contains("inlet.c_start"));
  }

  @Test
  void aBrokenModelGivesADialogAndALinkAndStopsNoOther() throws Exception {
    write(rules, BROKEN);
    IFile sound = write(project.getFile("sound.cif"), "plant p: location: initial; marked; end");
    List<String> message = expectMessage();
    run(SYNTHESIZE, model, sound);
    assertTrue(message.get(0).matches("(?s).*the rules.cif:2: .*nobody.*"), message.toString());
    assertFalse(controlled.exists());
    assertTrue(project.getFile("sound.ctrlsys.cif").exists());

    String place = "works/the rules.cif:2:33";
    awaitConsole(place);
    int start = console().getDocument().get().indexOf(place);
    Screen.await("a link", () -> console().getHyperlink(start + place.length() - 1) != null);
    console().getHyperlink(start).linkActivated();
    assertEquals("the rules.cif:2 nobody", editorSelection());
  }

  @Test
  void wrongSettingsGiveADialog() throws Exception {
    preferences().put("reduction", "quick");
    List<String> message = expectMessage();
    run(CHECK, model);
    assertTrue(message.get(0).contains("\"quick\" for reduction"), message.toString());
  }

  @Test
  void anEscetFolderWithoutEscetGivesADialog() throws Exception {
    write(rules, DEADLOCK);
    preferences().put("engine", "escet");
    preferences().put("escetHome", project.getLocation().toOSString());
    List<String> message = expectMessage();
    run(SYNTHESIZE, model);
    assertTrue(message.get(0).contains("cifdatasynth"), message.toString());
    assertFalse(controlled.exists());
  }

  @Test
  void offersToSaveAnImportedFile() throws Exception {
    ITextEditor editor = edit(rules);
    type(editor, DEADLOCK);
    dialogs.add(shell -> Screen.click(shell, "Cancel"));
    run(SYNTHESIZE, model);
    assertTrue(editor.isDirty());
    assertFalse(controlled.exists());

    dialogs.add(shell -> Screen.click(shell, "Save"));
    run(CHECK, model);
    assertFalse(editor.isDirty());
    awaitConsole("Synthesis is needed for 1 partial problem");
  }

  @Test
  void aCancelledSynthesisStopsAndWritesNothing() throws Exception {
    write(model, ENDLESS);
    Screen.choose(explorerMenu(model), MENU, SYNTHESIZE);
    Job job = Job.getJobManager().find(Ui.JOBS)[0];
    Screen.await("the core to be at work", () -> isInCore(job.getThread()));
    write(rules, "// The workspace is not locked meanwhile.");
    job.cancel();
    awaitConsole("Synthesizing a supervisor for plant.cif: cancelled.");
    settle();
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
    assertFalse(Files.exists(controlled.getLocation().toPath()));
  }

  @Test
  void theTimeOutEndsASynthesis() throws Exception {
    write(model, ENDLESS);
    preferences().put("timeoutSeconds", "1");
    List<String> message = expectMessage();
    run(SYNTHESIZE, model);
    assertTrue(message.get(0).contains("out of time"), message.toString());
  }

  private static boolean isInCore(Thread thread) {
    return thread != null
        && Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("synthesize"));
  }

  private static String shiftRegister() {
    StringBuilder variables = new StringBuilder("b0 = true");
    StringBuilder shifts = new StringBuilder("b0 := (b39 != b37) != (b20 != b18)");
    StringBuilder goal = new StringBuilder("b0");
    for (int i = 1; i < 40; i++) {
      variables.append(", b" + i);
      shifts.append(", b" + i + " := b" + (i - 1));
      goal.append(" and b" + i);
    }
    return "plant p: controllable c; disc bool %s; location: initial; marked %s; edge c do %s; end"
        .formatted(variables, goal, shifts);
  }

  /** The file must be in the workspace, and not only on disk. */
  private static String text(IFile file) throws Exception {
    assertTrue(file.exists(), file + " is not in the workspace");
    return Files.readString(file.getLocation().toPath());
  }
}
