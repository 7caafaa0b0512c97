<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="CIF check on save">
    <runtime>
      <run class="org.cifmodsynth.resources.internal.builder.CheckNature"/>
    </runtime>
    <builder id="org.cifmodsynth.resources.builder"/>
  </extension>

  <extension point="org.eclipse.core.resources.builders" id="builder" name="CIF check on save">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.cifmodsynth.resources.internal.builder.CheckBuilder"/>
    </builder>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="CIF Synthesis Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="owner"/>
    <attribute name="column"/>
    <attribute name="verdict"/>
  </extension>

  <extension point="org.eclipse.core.runtime.applications" id="build" name="Headless workspace build">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.cifmodsynth.resources.internal.headless.BuildApplication"/>
    </application>
  </extension>
</plugin>
