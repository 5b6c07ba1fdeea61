#!/bin/sh
# The operator's job: resumes the latest run that did not finish, or the one with the given number.
set -eu
# shellcheck source=environment.sh
. "$(dirname "$0")/environment.sh"

run rerun "$@"
