#!/usr/bin/env bash
# Builds everything, and runs every test and check. Arguments go to Maven: `./build.sh install` also installs.
# `./build.sh archives` only builds the update site and the command-line archive.
set -euo pipefail
cd "$(dirname "$0")"

maven=(releng/mvn --batch-mode --no-transfer-progress clean)
if [[ ${1:-} == archives ]]; then
  shift
  "${maven[@]}" package --quiet -Dlint.skip=true "$@" \
    --also-make --projects releng/org.cifmodsynth.commandline,releng/org.cifmodsynth.site
  echo "Update site:  $(echo releng/org.cifmodsynth.site/target/cifmodsynth-site-*.zip)"
  echo "Command line: $(echo releng/org.cifmodsynth.commandline/target/cifmodsynth-*.zip)"
  exit
fi

case " $* " in
  *' install '*) maven+=("$@") ;;
  *) maven+=(verify "$@") ;;
esac

if command -v xvfb-run >/dev/null; then
  xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' "${maven[@]}"
elif [[ ${CI:-} == true ]]; then
  echo 'The workbench tests need Xvfb, and CI=true does not let them be skipped.' >&2
  exit 1
else
  "${maven[@]}" -Dworkbench.tests.skip=true
  echo 'Skipped all workbench tests: xvfb-run is not installed'
fi
releng/skipped-tests.sh tests
