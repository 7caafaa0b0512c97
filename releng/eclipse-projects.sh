#!/usr/bin/env bash
# Writes a .project and a .classpath for each bundle and test fragment, so that Eclipse can import them.
set -euo pipefail
cd "$(dirname "$0")/.."

# This also generates the parser, and copies each bundle's libraries to its lib/.
releng/mvn --batch-mode --quiet -Dlint.skip=true -DskipTests package dependency:build-classpath \
  -DexcludeGroupIds=org.cifmodsynth -DexcludeScope=system \
  -Dmdep.outputFile=target/libraries -Dmdep.pathSeparator=';' -Dmdep.fileSeparator=/

# project FOLDER [NATURE BUILDER]...
project() {
  local folder=$1 natures='' builders=''
  shift
  while (($# > 0)); do
    natures+="<nature>$1</nature>"
    builders+="<buildCommand><name>$2</name></buildCommand>"
    shift 2
  done
  echo "<projectDescription><name>${folder##*/}</name><buildSpec>$builders</buildSpec>" \
    "<natures>$natures</natures></projectDescription>" >"$folder/.project"
  mkdir -p "$folder/.settings"
  printf '%s\n' eclipse.preferences.version=1 'encoding/<project>=UTF-8' \
    >"$folder/.settings/org.eclipse.core.resources.prefs"
}

# entry KIND PATH [ATTRIBUTES] [CONTENT]
entry() {
  echo "<classpathentry kind=\"$1\" path=\"$(sed 's/&/\&amp;/g; s/</\&lt;/g; s/"/\&quot;/g' <<<"$2")\" ${3:-}>" \
    "${4:-}</classpathentry>"
}

# classpath FOLDER, with the entries that are its own on standard input. Eclipse's classes stay apart from Maven's.
classpath() {
  {
    echo '<classpath>'
    entry src src
    entry con org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-17
    cat
    entry output .classes
    echo '</classpath>'
  } >"$1/.classpath"
  # Eclipse does not know the names in Error Prone's @SuppressWarnings.
  printf 'org.eclipse.jdt.core.compiler.%s\n' {codegen.targetPlatform,compliance,source}=17 \
    problem.unhandledWarningToken=ignore >"$1/.settings/org.eclipse.jdt.core.prefs"
}

bundle_entries() {
  entry con org.eclipse.pde.core.requiredPlugins
  [[ ! -d $1/src-gen ]] ||
    entry src src-gen '' '<attributes><attribute name="ignore_optional_problems" value="true"/></attributes>'
  for jar in "$1"/lib/*.jar; do
    entry lib "lib/${jar##*/}" 'exported="true"'
  done
}

# Turns off what PDE would report wrongly: ToolDef's extension point is optional and not in the target platform,
# build.properties names Maven's output folder, and a test fragment is no Java module.
bundle_settings() {
  printf 'compilers.%s\n' use-project=true p.{unresolved-ex-points,build.output.library,no.automatic.module}=2 \
    >"$1/.settings/org.eclipse.pde.prefs"
}

# A fragment that runs on a plain class path sees its host, what that requires, and the libraries that Maven gives it.
plain_entries() {
  local host libraries
  host=$(sed -n 's/^Fragment-Host: //p' "$1/META-INF/MANIFEST.MF")
  entry src "/$host"
  sed -n 's/.*\(org\.cifmodsynth\.[a-z]*\);bundle-version.*/\1/p' "plugins/$host/META-INF/MANIFEST.MF" |
    while read -r required; do entry src "/$required"; done
  IFS=';' read -ra libraries <<<"$(<"$1/target/libraries")"
  for jar in "${libraries[@]}"; do
    entry lib "$jar"
  done
}

shopt -s nullglob
java=(org.eclipse.jdt.core.javanature org.eclipse.jdt.core.javabuilder)
for manifest in {plugins,tests}/*/META-INF/MANIFEST.MF; do
  folder=${manifest%/META-INF/*}
  if grep -q '^source\.\.' "$folder/build.properties"; then
    project "$folder" "${java[@]}" org.eclipse.pde.PluginNature org.eclipse.pde.ManifestBuilder
    bundle_entries "$folder" | classpath "$folder"
    bundle_settings "$folder"
  else
    project "$folder" "${java[@]}"
    plain_entries "$folder" | classpath "$folder"
  fi
done
project features/org.cifmodsynth.feature org.eclipse.pde.FeatureNature org.eclipse.pde.FeatureBuilder
project releng/target-platforms
