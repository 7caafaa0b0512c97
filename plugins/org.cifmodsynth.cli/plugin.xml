<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" name="cifmodsynth command line" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.cifmodsynth.cli.internal.EquinoxApplication"/>
    </application>
  </extension>
</plugin>
