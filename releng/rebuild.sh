#!/usr/bin/env bash
# Builds the current commit in another folder, and fails unless that gives the same two zips as this checkout has.
set -euo pipefail
cd "$(dirname "$0")/.."

zips=(releng/org.cifmodsynth.{commandline,site}/target/cifmodsynth-*.zip)
if [[ ! -f ${zips[0]} || ! -f ${zips[1]} ]]; then
  echo 'There is nothing to compare with: run ./build.sh first.' >&2
  exit 2
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
clone="$scratch/another folder"
git clone --quiet . "$clone"
maven=$PWD/releng/mvn
(cd "$clone" && TZ=Pacific/Auckland "$maven" --batch-mode --quiet package -Dlint.skip=true \
  --also-make --projects releng/org.cifmodsynth.commandline,releng/org.cifmodsynth.site)

for zip in "${zips[@]}"; do
  cmp "$zip" "$clone/$zip"
  echo "Same bytes: $zip"
done
