<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cifmodsynth.feature">
    <category name="cifmodsynth"/>
  </feature>
  <category-def name="cifmodsynth" label="cifmodsynth">
    <description>Supervisory controller synthesis for CIF models.</description>
  </category-def>
</site>
