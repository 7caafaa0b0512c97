<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cifmodsynth.feature" label="cifmodsynth" version="1.1.0" provider-name="cifmodsynth">
  <description>
Supervisory controller synthesis for CIF models. It proves which parts of a model need no synthesis, synthesizes the
rest, and says why. It installs into Eclipse 2024-03 or later, and into ESCET v5 or later.
  </description>

  <copyright>
Copyright (c) 2026 The cifmodsynth maintainers
  </copyright>

  <license>
cifmodsynth is available under the MIT licence. Its bundles contain libraries under the Apache License 2.0, the BSD
3-Clause licence and the Eclipse Public License 2.0. The folder about_files of each bundle lists them, and holds the
text of each licence.
  </license>

  <plugin id="org.cifmodsynth.cif" version="0.0.0"/>
  <plugin id="org.cifmodsynth.core" version="0.0.0"/>
  <plugin id="org.cifmodsynth.report" version="0.0.0"/>
  <plugin id="org.cifmodsynth.commands" version="0.0.0"/>
  <plugin id="org.cifmodsynth.escet" version="0.0.0"/>
  <plugin id="org.cifmodsynth.cli" version="0.0.0"/>
  <plugin id="org.cifmodsynth.resources" version="0.0.0"/>
  <plugin id="org.cifmodsynth.ui" version="0.0.0"/>
</feature>
