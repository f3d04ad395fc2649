#!/bin/sh
# The two validation passes of XHE appendix E, on one envelope:  validate.sh ENVELOPE [CVA-FILE]
# Exits as xhe does. XHE names the program; the default is the one built in this checkout, else the one on PATH.
set -u
here=$(dirname "$0")
if [ $# -lt 1 ] || [ $# -gt 2 ]; then
  echo "usage: $0 ENVELOPE [CVA-FILE]" >&2
  exit 2
fi
if [ -z "${XHE:-}" ]; then
  XHE=xhe
  if [ -x "$here/../build/bin/xhe" ]; then XHE=$here/../build/bin/xhe; fi
fi

echo "== $1"
echo "-- Phase 1: schema and conformance clauses"
"$XHE" validate -- "$1" || exit
echo "-- Phase 2: values"
"$XHE" validate --cva "${2:-$here/xhe-default.cva}" -- "$1"
