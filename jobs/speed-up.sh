#!/bin/sh
# Shortens the start of every command, by keeping the classes that the demo loads in a file beside the jar.
# Run it after installing, and again after an upgrade of kenshin or of Java.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
folder=$root
[ -f "$root/pom.xml" ] && folder=$root/target

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
rm -f "$folder/kenshin.jsa"

# The demo must not meet a real database. Java writes the file as it exits, into the current folder.
unset KENSHIN_DB_URL
(cd "$scratch" && KENSHIN_JAVA_OPTS='-XX:ArchiveClassesAtExit=kenshin.jsa -XX:TieredStopAtLevel=1 -Xlog:disable' "$root/kenshin" demo --home home >/dev/null 2>errors) || {
  cat "$scratch/errors" >&2
  exit 1
}

# Java would crash on half a file, so it gets its name last.
cp "$scratch/kenshin.jsa" "$folder/.kenshin.jsa"
chmod 644 "$folder/.kenshin.jsa"
mv "$folder/.kenshin.jsa" "$folder/kenshin.jsa"
echo "Wrote $folder/kenshin.jsa"
