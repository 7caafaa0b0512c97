<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without ToolDef nobody declares this extension point, and the extension lies idle. -->
  <extension point="org.eclipse.escet.tooldef.library">
    <library name="cifmodsynth"/>
  </extension>
</plugin>
