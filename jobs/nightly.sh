#!/bin/sh
# The scheduler's job: one night, then a backup if KENSHIN_BACKUP_DIR is set. Arguments go to `kenshin nightly`.
# Ends with the night's exit code, or with 1 if only the backup failed.
set -eu
# shellcheck source=environment.sh
. "$(dirname "$0")/environment.sh"
require KENSHIN_INPUT "${KENSHIN_INPUT:-}"

night=0
run nightly --input "$KENSHIN_INPUT" "$@" || night=$?

# A night that failed may still have released a bank file, so it is backed up too.
if [ -n "${KENSHIN_BACKUP_DIR:-}" ] && [ "$night" != 2 ] && [ "$night" != 4 ]; then
  run backup "$KENSHIN_BACKUP_DIR/kenshin-$(TZ=JST-9 date +%Y%m%d-%H%M%S).zip" || night=1
fi
exit "$night"
