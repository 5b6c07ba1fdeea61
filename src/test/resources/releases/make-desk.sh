#!/bin/sh
# Keeps a small home of one release as VERSION-desk.zip, on both databases, for the desk's acts to be tried on. It has
# failed debits, late fees, payments and a negative charge that are set off, and a bank file that awaits its result.
# Usage: KENSHIN=/path/to/that/release/kenshin PGHOST=... PGPORT=... PGUSER=... src/test/resources/releases/make-desk.sh
set -eu
zip=$(cd "$(dirname "$0")" && pwd)/$("$KENSHIN" --version | cut -d' ' -f2)-desk.zip
work=$(mktemp -d)
cd "$work"
export KENSHIN_OPERATOR=sample KENSHIN_LANG=en KENSHIN_HOME=home
unset KENSHIN_DB_URL

night() { "$KENSHIN" nightly --input input --today "$1" > /dev/null; }

# table NAME HEADING ROW...
table() { file=input/$1.csv; shift; mkdir -p "$(dirname "$file")"; printf '%s\n' "$@" > "$file"; }

# readings START END KWH, for all eight members
readings() {
  table "readings/$2" supply_point,period_start,reading_date,kwh $(for n in $(seq 8); do printf '03%020d,%s,%s,%s\n' "$n" "$@"; done)
}

# answer DATE MEMBERS: the bank collects from all but those
answer() {
  mkdir -p input/bank
  LC_ALL=C awk -v failing="$2" '
    /^2/ { code = index(failing, substr($0, 44, 7) + 0) > 0; n[code]++; yen[code] += substr($0, 81, 10)
           $0 = substr($0, 1, 111) code substr($0, 113) }
    /^8/ { $0 = substr($0, 1, 19) sprintf("%06d%012d%06d%012d", n[0], yen[0], n[1], yen[1]) substr($0, 56) }
    { print }' "home/out/debit/coop-$1.txt" > "input/bank/$1.txt"
}

play() {
  rm -rf home input
  mkdir -p input/tariffs
  echo 'import: {settle_seconds: 0}' > input/settings.yaml
  cat > input/tariffs/coop.yaml <<'END'
retailer: coop
issuer: {name: サンプル生協, registration_number: T4000000000005}
collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001", account_type: 1, account_number: "0000001"}
payment: {months_after: 2, day: 5, retry_day: 19, late_fee: 220, lead_business_days: 5}
plans:
  flat:
    name: 一律
    area: tokyo
    versions:
      - {from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}
END
  table rates/levy from_month,to_month,yen_per_kwh 2020-01,2026-12,3
  table contracts/all \
    contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder \
    $(for n in 1 2 3 4 5 6 8; do printf 'C%d,03%020d,flat,30A,2020-01-01,見本,debit,0009,001,1,%07d,ミホン\n' $n $n $n; done) \
    "$(printf 'C7,03%020d,flat,30A,2020-01-01,見本,transfer,,,,,' 7)"
  readings 2024-05-10 2024-06-10 200
  night 2024-06-10
  readings 2024-06-10 2024-07-10 100
  table payments/july reference,contract_id,date,amount P3,C3,2024-07-05,7500 P7,C7,2024-07-05,3000
  table charges/july reference,contract_id,date,amount,description N4,C4,2024-07-01,-2000,値引 K5,C5,2024-07-01,1100,工事
  night 2024-07-10
  night 2024-07-29
  answer 20240805 268
  night 2024-08-09
  answer 20240819 28
  night 2024-08-21
  table payments/august reference,contract_id,date,amount P8,C8,2024-08-25,7720
  night 2024-08-29
}

createdb kenshin_desk
(export KENSHIN_DB_URL=jdbc:postgresql://$PGHOST:$PGPORT/kenshin_desk KENSHIN_DB_USER=$PGUSER; play)
pg_dump --inserts --rows-per-insert=500 --no-owner --no-privileges kenshin_desk | grep -v '^[\]' > postgresql.sql
dropdb kenshin_desk

play
jar --create --no-manifest --file "$zip" input home/kenshin.mv.db home/out/debit postgresql.sql
cd /
rm -r "$work"
