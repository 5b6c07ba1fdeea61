# 中部電力ミライズ「従量電灯B」, as a starting point. It is no official table: compare each figure with the published terms.
# 出発点としての参考データです。公式の料金表ではありません。すべての数値を公表されている約款と照合してください。
#
# A published bill / 公表された請求額: 7,963 yen (https://sankeiweekly.com/life/3794.html)
#   kenshin quote --input . --plan my-plan --size 30A --kwh 260 --month 2024-05
#
# Prices of 2024-05: partly recalled, and confirmed only by that bill.
# Prices as of 2026-11: from a public transcription of the official tables; no published bill confirms them.
# Fuel formula: the regulated one since mid-2023. Many figures are recalled, and confirmed only by that bill.
# Not included: any revision between the two dates, a later fuel formula, and a monthly minimum (最低月額料金).
# 2024 年 5 月分の単価と燃料費調整の算式には、原典で確認できていない数値があり、上の請求額との一致だけを確かめています。
# 2026 年 11 月の単価は第三者による転記です。その間の改定、その後の算式の変更、最低月額料金は含みません。

fuel_schemes:
  my-fuel:
    - from: 2024-05
      components:
        - name: 燃料費調整
          crude: 0.0275
          lng: 0.4792
          coal: 0.4275
          base_price: 45900
          cap_price: 68900
          base_unit: 0.233

plans:
  my-plan:                              # what the plan column of a contract says / 契約の plan 列に書く ID
    name: 従量電灯B
    area: chubu
    class: lighting
    fuel_scheme: my-fuel
    # The incumbents are recalled to prorate by the scheduled period, which needs rates/reading-dates.csv.
    # 検針日程で日割計算する場合は、次の行を有効にして rates/reading-dates.csv を用意します。
    # proration: {divide_by: reading_period}
    versions:
      - from: 2024-05              # a billing month / 月分
        basic: {per_10a: 321.14, half_at_zero_use: true}
        tiers: [{up_to: 120, price: 21.20}, {up_to: 300, price: 25.67}, {price: 28.62}]
        debit_discount: 55
      - from: 2026-11-01           # a day of use; check the date / 実施日（要確認）
        basic: {per_10a: 447.92, half_at_zero_use: true}
        tiers: [{up_to: 120, price: 21.25}, {up_to: 300, price: 25.73}, {price: 28.68}]
        debit_discount: 55              # carried over, not confirmed / 前の版からの引継ぎ（未確認）
