#!/usr/bin/env bash
# Builds everything, and runs every test and check. Arguments go to Maven: `./build.sh install` also installs.
set -euo pipefail
cd "$(dirname "$0")"

maven=(releng/mvn --batch-mode --no-transfer-progress clean)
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
  echo 'Skipped the workbench tests: xvfb-run is not installed.'
fi
