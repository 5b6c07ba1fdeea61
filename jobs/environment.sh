# shellcheck shell=sh
# Shared by the scripts beside it. Reads the settings, and finds the launcher.

jobs=$(cd "$(dirname "$0")" && pwd)
kenshin=$jobs/../kenshin

# A scheduler has no profile and no terminal, and everything written holds account numbers.
umask 077
settings=${KENSHIN_ENV_FILE:-/etc/kenshin/kenshin.env}
if [ -r "$settings" ]; then
  set -a
  # shellcheck source=kenshin.env.example
  . "$settings"
  set +a
elif [ -n "${KENSHIN_ENV_FILE:-}" ] || [ -e "$settings" ]; then
  echo "$settings cannot be read." >&2
  exit 2
fi

# Without a home, kenshin would start an empty one in whatever folder the scheduler is in.
require() {
  if [ -z "$2" ]; then
    echo "Set $1 in $settings; see $jobs/kenshin.env.example." >&2
    exit 2
  fi
}
require KENSHIN_HOME "${KENSHIN_HOME:-}"

# Runs kenshin, offers its metrics to the monitoring system, and returns its exit code.
run() {
  code=0
  "$kenshin" "$@" || code=$?
  if [ -n "${KENSHIN_METRICS_DIR:-}" ]; then
    for metrics in "$KENSHIN_HOME"/out/monitoring/*.prom; do
      [ -f "$metrics" ] || continue
      copy=$KENSHIN_METRICS_DIR/kenshin-${metrics##*/}
      { cp "$metrics" "$copy.tmp" && chmod 644 "$copy.tmp" && mv "$copy.tmp" "$copy"; } || echo "$copy was not updated." >&2
    done
  fi
  return "$code"
}
