#!/bin/sh
# Writes what the product now promises to releng/surface/.
set -eu
cd "$(dirname "$0")/.."
releng/mvn --batch-mode --quiet clean verify -Dlint.skip=true -am -pl tests/org.cifmodsynth.release.tests \
  -Dtest=SurfaceTest -Dsurface.record=true
git status --short releng/surface
