#!/bin/sh
# Validates every sample, and succeeds if each passes or fails as it is meant to.
set -u
case ${XHE:-} in [!/]*/*) XHE=$PWD/$XHE ;; esac
cd "$(dirname "$0")" || exit 3
surprises=0

# expect SAMPLE STATUS TEXT
expect() {
  output=$(sh ./validate.sh "$1" 2>&1)
  status=$?
  printf '%s\n\n' "$output"
  case "$status $output" in
    "$2 "*"$3"*) ;;
    *)
      echo "UNEXPECTED: $1 should end with status $2 and show \"$3\""
      surprises=$((surprises + 1))
      ;;
  esac
}

for sample in three-payloads.xml typed.xml extension.xml embedded.xml; do
  expect "$sample" 0 "Phase 2"
done
expect fail-syntax.xml 1 "[XML]"
expect fail-model.xml 1 "[XSD]"
expect fail-clauses.xml 1 "[XHE-3]"
expect fail-values.xml 1 "Phase 2"

[ "$surprises" -eq 0 ] && echo "Every sample passed or failed as it should."
