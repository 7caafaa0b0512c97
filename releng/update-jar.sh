#!/bin/sh
# Builds .cache/cifmodsynth.jar in the given checkout, unless it is newer than all of its sources.
set -eu
cd "$1"
jar=.cache/cifmodsynth.jar
module=releng/org.cifmodsynth.commandline
lock=.cache/building

# Folders count too: their time changes when a file in them is removed or renamed.
is_current() {
  set -- pom.xml $module/pom.xml $module/src releng/licenses plugins/org.cifmodsynth.cif/grammar
  for bundle in cif core report commands escet cli; do
    set -- "$@" "plugins/org.cifmodsynth.$bundle/src"
  done
  [ -f $jar ] && [ -z "$(find "$@" -newer $jar 2>/dev/null)" ]
}
is_current && exit

if ! command -v mvn >/dev/null; then
  echo "cifmodsynth: building needs Maven 3.8 or later, and 'mvn' is not on the PATH"
  exit 1
fi

# The lock only saves double work. Each build has its own folder and ends in a rename, so even two at once are safe.
mkdir -p .cache
work=$(mktemp -d "$PWD/.cache/build.XXXXXX")
trap 'rm -rf "$work"; [ "$(readlink $lock)" != $$ ] || rm -f $lock' EXIT
trap 'exit 1' HUP INT TERM
until ln -s $$ $lock 2>/dev/null; do
  if builder=$(readlink $lock) && kill -0 "$builder" 2>/dev/null; then
    sleep 1
  else
    rm -f $lock
    break
  fi
done
is_current && exit

echo 'cifmodsynth: building the command line...'
touch "$work/started"
if ! mvn --batch-mode --quiet --file $module/pom.xml "-Dbuild.folder=$work" package >"$work/log" 2>&1; then
  cat "$work/log"
  exit 1
fi
# A file that was edited during the build is then still newer than the jar.
touch -r "$work/started" "$work/cifmodsynth.jar"
mv -f "$work/cifmodsynth.jar" $jar
