package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The last lines of the build. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "This test runs a shell script")
class SkippedTestsTest {
  @Test
  void eachSkipIsNamedWithItsReason(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("surefire-reports")).resolve("TEST-a.xml"),
        """
        <testcase name="ran" classname="a.PageTest" time="0.1"/>
        <testcase name="opens" classname="a.PageTest" time="0.0">
          <skipped type="x"><![CDATA[x: Assumption failed: there is no browser
        <testcase name="one" classname="a.ToolTest" time="0.0">
          <skipped message="Variable [HOME] does not exist ==&gt; needs the tool"/>
        <testcase name="two" classname="a.ToolTest" time="0.0">
          <skipped message="Variable [HOME] does not exist ==&gt; needs the tool"/>
        """);
    assertEquals(
        """
        Skipped opens of PageTest: there is no browser
        Skipped 2 tests of ToolTest: needs the tool
        """,
        Run.of(folder, Map.of(), Release.ROOT.resolve("releng/skipped-tests.sh"), folder)
            .expectExit(0)
            .out());
  }
}
