#!/bin/sh
# Keeps this release's data as VERSION.zip: the demo up to the end of June, on both databases, and July's input.
# Usage, from the project's root: PGHOST=... PGPORT=... PGUSER=... src/test/resources/releases/make.sh
set -eu
root=$PWD
zip=$root/src/test/resources/releases/$(./kenshin --version | cut -d' ' -f2).zip
work=/tmp/kenshin-release
mkdir "$work"
cd "$work"
export KENSHIN_OPERATOR=sample KENSHIN_LANG=en
unset KENSHIN_DB_URL

createdb kenshin_release
KENSHIN_DB_URL=jdbc:postgresql://$PGHOST:$PGPORT/kenshin_release KENSHIN_DB_USER=$PGUSER \
  "$root/kenshin" demo --home home --until 2024-06-30
pg_dump --inserts --rows-per-insert=500 --no-owner --no-privileges kenshin_release | grep -v '^[\]' > postgresql.sql
dropdb kenshin_release

"$root/kenshin" demo --home home --until 2024-06-30
"$root/kenshin" export invoices --format json --home home > invoices.json
"$root/kenshin" export journal --home home > journal.csv
mv home/input input
cp -R "$root/sample-input/readings" input
jar --create --no-manifest --file "$zip" input home/kenshin.mv.db home/out/debit postgresql.sql invoices.json journal.csv
rm -r "$work"
