#!/usr/bin/env bash
# Gives every POM, bundle and feature a new version, and dates the files in the zips today: set-version.sh 1.1.0
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ $# != 1 || ! $1 =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]]; then
  echo 'Usage: releng/set-version.sh MAJOR.MINOR.PATCH' >&2
  exit 2
fi

# Our bundles use each other's internal packages, so each requires exactly its own version of the others.
tycho=$(sed -n 's|.*<tycho.version>\(.*\)</tycho.version>.*|\1|p' releng/org.cifmodsynth.parent/pom.xml)
releng/mvn --batch-mode --quiet "org.eclipse.tycho:tycho-versions-plugin:$tycho:set-version" \
  "-DnewVersion=$1" -DupdateVersionRangeMatchingBounds=true

# set_element FILE NAME TEXT
set_element() {
  local changed
  changed=$(sed "s|<$2>[^<]*<|<$2>$3<|" "$1")
  printf '%s\n' "$changed" >"$1"
}
set_element pom.xml project.build.outputTimestamp "$(date -u +%Y-%m-%dT00:00:00Z)"
set_element docs/java-api.md version "$1"
