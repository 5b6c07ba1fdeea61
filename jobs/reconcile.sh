#!/bin/sh
# The accountant's job: reconciles the given month (2024-06), or else last month in Japan. Ends with 1 if it does not balance.
set -eu
# shellcheck source=environment.sh
. "$(dirname "$0")/environment.sh"

if [ $# -gt 0 ]; then
  month=$1
  shift
else
  today=$(TZ=JST-9 date +%Y-1%m) # The 1 keeps 08 and 09 from being read as octal.
  months=$((${today%-*} * 12 + ${today#*-} - 100 - 2))
  month=$(printf '%d-%02d' $((months / 12)) $((months % 12 + 1)))
fi
run reconcile --month "$month" "$@"
