package org.cifmodsynth.resources.internal;

import static org.eclipse.core.resources.IMarker.SEVERITY_ERROR;
import static org.eclipse.core.resources.IMarker.SEVERITY_INFO;
import static org.eclipse.core.resources.IMarker.SEVERITY_WARNING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.resources.internal.builder.CheckNature;
import org.cifmodsynth.resources.internal.remarks.ModelRemarks;
import org.cifmodsynth.resources.internal.settings.NamedModels;
import org.cifmodsynth.resources.internal.settings.Settings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuilderTest extends WorkspaceCase {
  private IProject project;
  private IFile model;

  @BeforeEach
  void createModel() throws Exception {
    project = project("p");
    write(project, "parts.cif", PARTS);
    write(project, "rules.cif", HARMLESS);
    model = write(project, "plant.cif", "import \"parts.cif\", \"rules.cif\";\n");
    checkOnSave(model);
  }

  @Test
  void aLibraryThatIsInvalidOnItsOwnGetsNoMarker() throws Exception {
    write(project, "unused.cif", "this is not CIF");
    assertEquals(List.of(), places(SEVERITY_ERROR));
    assertEquals(List.of(), places(SEVERITY_WARNING));
    assertEquals("no synthesis needed", verdict(model));
  }

  @Test
  void marksTheRequirementsThatMakeSynthesisNecessary() throws Exception {
    build();
    write(project, "rules.cif", DEADLOCK);
    assertTrue(places(SEVERITY_WARNING).containsAll(List.of("/p/rules.cif:1", "/p/rules.cif:2")));
    assertEquals("1 partial problem, 2 guards", verdict(model));

    write(project, "rules.cif", HARMLESS);
    assertEquals(List.of(), places(SEVERITY_WARNING));
    assertEquals("no synthesis needed", verdict(model));
  }

  @Test
  void aLineInADefinitionGetsOneMarker() throws Exception {
    write(
        project,
        "rules.cif",
        """
        group def Pair():
          x: Valve(); y: Valve();
          requirement x.c_shut needs y.shut;
          requirement y.c_shut needs x.shut;
        end
        one: Pair(); two: Pair();
        """);
    assertEquals("2 partial problems, 4 guards", verdict(model));
    assertEquals(
        1,
        markers(SEVERITY_WARNING).stream()
            .filter(
                marker ->
                    marker.getAttribute(IMarker.LINE_NUMBER, 0) == 4
                        && marker.getResource().getName().equals("rules.cif"))
            .count());
  }

  @Test
  void saysWhichGuardARequirementCostsAndWritesNothing() throws Exception {
    write(project, "rules.cif", DEADLOCK);
    assertEquals(List.of("/p/rules.cif:1", "/p/rules.cif:2"), places(SEVERITY_WARNING));
    for (String message : messages(SEVERITY_WARNING)) {
      assertTrue(message.startsWith("Synthesis adds 'a.c_open needs b.shut'"), message);
      assertTrue(message.endsWith("(and 1 more here)"), message);
    }
    assertEquals(
        Set.of(".project", ".settings", "parts.cif", "plant.cif", "rules.cif"),
        Set.of(project.getLocation().toFile().list()));
  }

  @Test
  void marksEveryConflictInOneBuild() throws Exception {
    write(project, "rules.cif", FUSE + "f: Fuse();\ng: Fuse();\n" + stuck("f") + stuck("g"));
    assertEquals(
        List.of("/p/rules.cif:10", "/p/rules.cif:11", "/p/rules.cif:8", "/p/rules.cif:9"),
        places(SEVERITY_WARNING));
    assertTrue(
        messages(SEVERITY_WARNING).stream()
            .anyMatch(text -> text.contains("conflicts with 'requirement f.c_swap needs f.whole'")),
        messages(SEVERITY_WARNING)::toString);
    assertEquals(List.of(), places(SEVERITY_ERROR));
    assertEquals("no supervisor exists", verdict(model));
  }

  @Test
  void aConflictInADefinitionIsMarkedOnceAndNamesItsInstances() throws Exception {
    write(
        project,
        "rules.cif",
        FUSE + "group def Box():\nf: Fuse();\n" + stuck("f") + "end\nleft: Box(); right: Box();\n");
    assertEquals(List.of("/p/rules.cif:8", "/p/rules.cif:9"), places(SEVERITY_WARNING));
    assertEquals(2, markers(SEVERITY_WARNING).size());
    String message = messages(SEVERITY_WARNING).get(0);
    assertTrue(message.contains("The same conflict is in left.f, right.f."), message);
  }

  @Test
  void aPlantThatLeavesNoSupervisorIsMarkedToo() throws Exception {
    write(
        project,
        "rules.cif",
        "\nplant p: uncontrollable u; location on: initial; marked; edge u goto off; location off; end");
    assertEquals(List.of("/p/rules.cif:2"), places(SEVERITY_WARNING));
    String message = messages(SEVERITY_WARNING).get(0);
    assertTrue(message.contains("whatever the requirements say"), message);
  }

  @Test
  void marksAnEventThatCanNeverOccur() throws Exception {
    write(project, "rules.cif", HARMLESS + "requirement a.c_open needs b.open;\n");
    build();
    assertTrue(
        messages(SEVERITY_WARNING).stream().anyMatch(text -> text.matches(".*a.c_open.*never.*")),
        messages(SEVERITY_WARNING)::toString);
    List<String> marked = new ArrayList<>(places(SEVERITY_WARNING));
    marked.addAll(places(SEVERITY_INFO));
    assertTrue(marked.containsAll(List.of("/p/rules.cif:1", "/p/rules.cif:2")), marked::toString);
  }

  @Test
  void pastItsBudgetItSaysWhatTheCheckSays() throws Exception {
    Source source = Cif.parse(PARTS + DEADLOCK, "m.cif", ReadOptions.DEFAULT);
    Explanation.Attempt attempt = new Synthesizer().explainWithin(source.model(), 0);
    ModelRemarks remarks = ModelRemarks.of("m.cif", source, attempt, Settings.Level.ERROR);
    assertEquals("1 partial problem", remarks.verdict());
    assertEquals("m.cif needs synthesis for 1 partial problem", remarks.summary().message());
    List<Integer> lines =
        remarks.details().stream()
            .filter(each -> each.level() == Settings.Level.ERROR)
            .filter(each -> each.message().startsWith("Needs synthesis: "))
            .map(each -> each.position().line())
            .toList();
    assertTrue(lines.containsAll(List.of(8, 9)), remarks::toString);
  }

  @Test
  void pastItsBudgetAMistakeThatLeavesNoSupervisorIsStillAWarning() throws Exception {
    Source source = Cif.parse(PARTS.replace("marked;", ""), "m.cif", ReadOptions.DEFAULT);
    Explanation.Attempt attempt =
        new Explanation.Attempt(new Synthesizer().check(source.model()), Optional.empty());
    ModelRemarks remarks = ModelRemarks.of("m.cif", source, attempt, Settings.Level.INFO);
    assertEquals("no supervisor exists", remarks.verdict());
    assertEquals(Settings.Level.WARNING, remarks.summary().level());
    assertEquals(
        Settings.Level.ERROR,
        ModelRemarks.of("m.cif", source, attempt, Settings.Level.ERROR).summary().level());
    assertTrue(remarks.details().get(0).message().contains("no marked location"));
  }

  @Test
  void aGuardWhoseReasonWasNotNarrowedDownBlamesNoRequirement() throws Exception {
    Source source = Cif.parse(PARTS + DEADLOCK, "m.cif", ReadOptions.DEFAULT);
    Explanation whole = new Synthesizer().explain(source.model());
    List<Explanation.GuardReason> loose = new ArrayList<>();
    for (Explanation.GuardReason each : whole.guards()) {
      Explanation.Conflict conflict = each.conflict();
      loose.add(
          new Explanation.GuardReason(
              each.guard(),
              new Explanation.Conflict(conflict.requirements(), conflict.trouble(), false)));
    }
    Explanation cut =
        new Explanation(
            whole.synthesis(), Optional.empty(), loose, List.of(), List.of(), List.of());
    Explanation.Attempt attempt =
        new Explanation.Attempt(whole.synthesis().analysis(), Optional.of(cut));
    ModelRemarks remarks = ModelRemarks.of("m.cif", source, attempt, Settings.Level.ERROR);
    assertEquals("1 partial problem, 2 guards", remarks.verdict());
    assertTrue(remarks.summary().message().contains("run Explain Supervisor"));
    assertEquals(
        Set.of("Needs synthesis"),
        remarks.details().stream()
            .filter(each -> each.level() == Settings.Level.ERROR)
            .map(each -> each.message().split(":")[0])
            .collect(Collectors.toSet()));
  }

  @Test
  void underlinesTheFaultAfterAByteOrderMarkAndWindowsLineEnds() throws Exception {
    String text = "// Één\r\n\t/* \uD83D\uDE00 */ requirement a.c_open needs nobody;\r\n";
    write(project, "rules.cif", "\uFEFF" + text);
    assertEquals(List.of("/p/rules.cif:2"), places(SEVERITY_ERROR));
    IMarker marker = markers(SEVERITY_ERROR).get(0);
    int start = marker.getAttribute(IMarker.CHAR_START, -1);
    assertEquals("nobody", text.substring(start, marker.getAttribute(IMarker.CHAR_END, -1)));
    assertEquals("not checked", verdict(model));
  }

  @Test
  void noticesAMissingImportAppear() throws Exception {
    project.getFile("rules.cif").delete(true, null);
    assertEquals(List.of("/p/plant.cif:1"), places(SEVERITY_ERROR));
    write(project, "rules.cif", HARMLESS);
    assertEquals(List.of(), places(SEVERITY_ERROR));
  }

  @Test
  void followsPlatformImportsIntoAProjectElsewhereOnDisk(@TempDir Path elsewhere) throws Exception {
    write(project, "plant.cif", "import \"parts.cif\", \"platform:/resource/my lib/r 1.cif\";");
    assertEquals(List.of("/p/plant.cif:1"), places(SEVERITY_ERROR));

    IProjectDescription description = workspace.newProjectDescription("my lib");
    description.setLocation(IPath.fromPath(Files.createDirectory(elsewhere.resolve("other"))));
    IProject library = workspace.getRoot().getProject("my lib");
    library.create(description, null);
    library.open(null);
    write(library, "r 1.cif", HARMLESS);
    assertEquals("no synthesis needed", verdict(model));

    write(library, "r 1.cif", "\nrequirement a.c_open needs;");
    assertEquals(List.of("/my lib/r 1.cif:2"), places(SEVERITY_ERROR));

    CheckNature.set(project, false);
    assertEquals(List.of(), places(SEVERITY_ERROR));
    library.delete(true, true, null);
  }

  @Test
  void aClosedProjectLeavesNoMarkersInOthers() throws Exception {
    write(project("lib"), "r.cif", "?");
    write(project, "plant.cif", "import \"platform:/resource/lib/r.cif\";");
    assertEquals(List.of("/lib/r.cif:1"), places(SEVERITY_ERROR));
    project.close(null);
    await("the marker to go", () -> markers(SEVERITY_ERROR).isEmpty());
  }

  @Test
  void readsAFileInItsWorkspaceEncoding() throws Exception {
    IFile rules = write(project.getFile("rules.cif"), "import \"шлюз.cif\";".getBytes("KOI8-R"));
    assertFalse(error().contains("шлюз"), error());
    rules.setCharset("KOI8-R", null);
    assertTrue(error().contains("шлюз"), error());
  }

  @Test
  void aFaultOutsideTheWorkspaceIsMarkedOnTheModel(@TempDir Path outside) throws Exception {
    Path file = Files.writeString(outside.resolve("far.cif"), "\n\nconst int x = ;");
    write(project, "plant.cif", "import \"" + file.toString().replace('\\', '/') + "\";");
    assertEquals(List.of("/p/plant.cif:0"), places(SEVERITY_ERROR));
    assertTrue(error().startsWith(file + ":3:"), error());
  }

  @Test
  void twoModelsShareTheMarkerOfTheirLibrary() throws Exception {
    checkOnSave(model, write(project, "twin.cif", "import \"parts.cif\", \"rules.cif\";"));
    write(project, "rules.cif", "requirement a.c_open needs nobody;");
    assertTrue(error().contains("nobody"), error());
  }

  @Test
  void markersThatAreStillRightStay() throws Exception {
    write(project, "rules.cif", DEADLOCK);
    build();
    List<IMarker> before = markers(SEVERITY_WARNING);
    write(project, "rules.cif", DEADLOCK + "// A remark.\n");
    build();
    assertFalse(before.isEmpty());
    assertEquals(before, markers(SEVERITY_WARNING));
  }

  @Test
  void followsARenamedModelAndReportsADeletedOne() throws Exception {
    build();
    IFile renamed = project.getFile("renamed.cif");
    model.move(renamed.getFullPath(), true, null);
    assertEquals("no synthesis needed", verdict(renamed));
    assertEquals(List.of(renamed), NamedModels.of(project));

    renamed.delete(true, null);
    assertTrue(error().contains("renamed.cif is to be checked on save, but does not exist"));
  }

  @Test
  void saysSoWhenNoModelIsNamed() throws Exception {
    build();
    NamedModels.save(project, List.of());
    assertEquals(List.of("/p:0"), places(SEVERITY_WARNING));
    assertEquals("none", verdict(model));
  }

  @Test
  void cleanRemovesTheMarkersUntilTheNextBuild() throws Exception {
    assertEquals(1, places(SEVERITY_INFO).size());
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    assertEquals(List.of(), markers(SEVERITY_INFO));
    assertEquals("no synthesis needed", verdict(model));
  }

  @Test
  void switchingOffRemovesBuilderAndMarkersButKeepsTheList() throws Exception {
    assertEquals("no synthesis needed", verdict(model));
    CheckNature.set(project, false);
    assertEquals(0, project.getDescription().getBuildSpec().length);
    assertEquals("none", verdict(model));
    assertEquals(List.of(model), NamedModels.of(project));
  }
}
