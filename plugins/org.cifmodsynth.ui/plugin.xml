<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.cifmodsynth.ui.category" name="CIF Modular Synthesis"/>
    <command id="org.cifmodsynth.ui.check" categoryId="org.cifmodsynth.ui.category"
        name="Check Whether Synthesis Is Needed"
        description="Say which parts of a CIF model need synthesis"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:CHECK"/>
    <command id="org.cifmodsynth.ui.graph" categoryId="org.cifmodsynth.ui.category"
        name="Show Dependency Graph"
        description="Show which parts of a CIF model wait for which"
        defaultHandler="org.cifmodsynth.ui.internal.graph.ShowGraphHandler"/>
    <command id="org.cifmodsynth.ui.reduce" categoryId="org.cifmodsynth.ui.category"
        name="Write Partial Problems"
        description="Write each part that needs synthesis as a CIF file"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:REDUCE"/>
    <command id="org.cifmodsynth.ui.synthesize" categoryId="org.cifmodsynth.ui.category"
        name="Synthesize Supervisor"
        description="Write the controlled system of a CIF model"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:SYNTHESIZE"/>
    <command id="org.cifmodsynth.ui.synthesizeWithEscet" categoryId="org.cifmodsynth.ui.category"
        name="Synthesize Supervisor with ESCET"
        description="Write the controlled system, with ESCET's data-based synthesis for the partial problems"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:SYNTHESIZE_WITH_ESCET"/>
    <command id="org.cifmodsynth.ui.explain" categoryId="org.cifmodsynth.ui.category"
        name="Explain Supervisor"
        description="Say why the supervisor is empty or restricts"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:EXPLAIN"/>
    <command id="org.cifmodsynth.ui.verify" categoryId="org.cifmodsynth.ui.category"
        name="Verify Controllability and Nonblocking"
        description="Check a CIF model as it stands, with its supervisors"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:VERIFY"/>
    <command id="org.cifmodsynth.ui.checkController" categoryId="org.cifmodsynth.ui.category"
        name="Check Controller Properties"
        description="Check that a controlled system can run on a PLC, and write it for code generation"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:CHECK_CONTROLLER"/>
    <command id="org.cifmodsynth.ui.report" categoryId="org.cifmodsynth.ui.category"
        name="Write HTML Report"
        description="Write one page for a design review"
        defaultHandler="org.cifmodsynth.ui.internal.commands.MenuActionHandler:REPORT"/>
    <command id="org.cifmodsynth.ui.checkOnSave" categoryId="org.cifmodsynth.ui.category"
        name="Check Model on Save"
        description="Add a CIF model to those that are checked on save, or take it off"
        defaultHandler="org.cifmodsynth.ui.internal.onsave.ModelOnSaveHandler"/>
    <command id="org.cifmodsynth.ui.enableBuilder" categoryId="org.cifmodsynth.ui.category"
        name="Enable CIF Check on Save"
        description="Check the named CIF models of a project whenever they change"
        defaultHandler="org.cifmodsynth.ui.internal.onsave.ProjectOnSaveHandler:on"/>
    <command id="org.cifmodsynth.ui.disableBuilder" categoryId="org.cifmodsynth.ui.category"
        name="Disable CIF Check on Save"
        description="Stop checking the CIF models of a project"
        defaultHandler="org.cifmodsynth.ui.internal.onsave.ProjectOnSaveHandler:off"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.cifmodsynth.ui.check" icon="icons/check.png"/>
    <image commandId="org.cifmodsynth.ui.graph" icon="icons/graph.png"/>
    <image commandId="org.cifmodsynth.ui.synthesize" icon="icons/synthesize.png"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cifmodsynth.ui.cifFiles">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.name" value="*.cif"/>
        </adapt>
      </iterate>
    </definition>
    <definition id="org.cifmodsynth.ui.menuOnCifFiles">
      <or>
        <with variable="activeMenuSelection">
          <reference definitionId="org.cifmodsynth.ui.cifFiles"/>
        </with>
        <with variable="activeMenuEditorInput">
          <reference definitionId="org.cifmodsynth.ui.cifFiles"/>
        </with>
      </or>
    </definition>
    <definition id="org.cifmodsynth.ui.escetInstalled">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.escet.cif.datasynth"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.escet.cif.menu.synthesis">
      <menu id="org.cifmodsynth.ui.menu" label="&amp;Modular synthesis tools" icon="icons/graph.png">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.cifmodsynth.ui.menuOnCifFiles"/>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.cifmodsynth.ui.menu" label="CIF &amp;Modular Synthesis" icon="icons/graph.png">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.cifmodsynth.ui.menuOnCifFiles"/>
            <not>
              <reference definitionId="org.cifmodsynth.ui.escetInstalled"/>
            </not>
          </and>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.cifmodsynth.ui.menu">
      <command commandId="org.cifmodsynth.ui.check" label="&amp;Check Whether Synthesis Is Needed"/>
      <command commandId="org.cifmodsynth.ui.graph" label="Show Dependency &amp;Graph"/>
      <separator name="write" visible="true"/>
      <command commandId="org.cifmodsynth.ui.reduce" label="Write &amp;Partial Problems"/>
      <command commandId="org.cifmodsynth.ui.synthesize" label="&amp;Synthesize Supervisor"/>
      <command commandId="org.cifmodsynth.ui.synthesizeWithEscet" label="Synthesize Supervisor &amp;with ESCET">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.cifmodsynth.ui.escetInstalled"/>
        </visibleWhen>
      </command>
      <separator name="review" visible="true"/>
      <command commandId="org.cifmodsynth.ui.explain" label="&amp;Explain Supervisor"/>
      <command commandId="org.cifmodsynth.ui.verify" label="&amp;Verify Controllability and Nonblocking"/>
      <command commandId="org.cifmodsynth.ui.checkController" label="Check Con&amp;troller Properties"/>
      <command commandId="org.cifmodsynth.ui.report" label="Write HTML &amp;Report"/>
      <separator name="onSave" visible="true"/>
      <dynamic id="org.cifmodsynth.ui.checkOnSaveItem" class="org.cifmodsynth.ui.internal.onsave.ModelOnSaveItem"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.cifmodsynth.ui.enableBuilder">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IProject">
                <test property="org.eclipse.core.resources.open"/>
                <not>
                  <test property="org.eclipse.core.resources.projectNature" value="org.cifmodsynth.resources.nature"/>
                </not>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.cifmodsynth.ui.disableBuilder">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IProject">
                <test property="org.eclipse.core.resources.open"/>
                <test property="org.eclipse.core.resources.projectNature" value="org.cifmodsynth.resources.nature"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.cifmodsynth.ui.views" name="CIF Modular Synthesis"/>
    <view id="org.cifmodsynth.ui.graphView" category="org.cifmodsynth.ui.views" name="Dependency Graph"
        icon="icons/graph.png" class="org.cifmodsynth.ui.internal.graph.GraphView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.cifmodsynth.ui.graphView" relative="org.eclipse.ui.editorss" relationship="right"
          ratio="0.4" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.cifmodsynth.ui.verdictDecorator" label="CIF Synthesis Verdict" lightweight="true"
        adaptable="true" state="true" class="org.cifmodsynth.ui.internal.onsave.VerdictDecorator">
      <description>Shows behind each CIF model that is checked on save what synthesis makes of it.</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFile"/>
          <objectState name="projectNature" value="org.cifmodsynth.resources.nature"/>
        </and>
      </enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.cifmodsynth.ui.preferences" name="CIF Modular Synthesis"
        class="org.cifmodsynth.ui.internal.preferences.WorkspacePage"/>
  </extension>

  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.cifmodsynth.ui.properties" name="CIF Modular Synthesis"
        class="org.cifmodsynth.ui.internal.preferences.ProjectPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.open"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
</plugin>
