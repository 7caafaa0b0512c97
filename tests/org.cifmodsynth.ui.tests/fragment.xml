<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <!-- A stand-in for ESCET's synthesis menu, at its place and with its id. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any">
      <menu id="org.eclipse.escet.cif.menu.synthesis" label="Stand-in for ESCET">
        <visibleWhen>
          <reference definitionId="org.cifmodsynth.ui.escetInstalled"/>
        </visibleWhen>
      </menu>
    </menuContribution>
  </extension>
</fragment>
