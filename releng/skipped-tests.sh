#!/usr/bin/env bash
# Names the tests that the last build skipped, and why, from the Surefire reports under a folder.
set -euo pipefail

# The program is in quotes so that the shell leaves it alone.
# shellcheck disable=SC2016
find "$1" -path '*-reports/TEST-*.xml' -print0 | sort -z | xargs -0 cat /dev/null | awk '
  function attribute(name) {
    if (!match($0, " " name "=\"[^\"]*\"")) return ""
    return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4)
  }
  /<testcase / { class = attribute("classname"); sub(/.*\./, "", class); test = attribute("name") }
  /<skipped/ {
    reason = attribute("message")
    if (reason == "") reason = $0
    sub(/.*(==&gt; |Assumption failed: |TestAbortedException: |<skipped[^>]*>)/, "", reason)
    key = class ": " (reason == "" ? "no reason given" : reason)
    if (!count[key]++) { keys[++size] = key; first[key] = test }
  }
  END {
    for (i = 1; i <= size; i++) {
      print "Skipped " (count[keys[i]] > 1 ? count[keys[i]] " tests" : first[keys[i]]) " of " keys[i]
    }
  }'
