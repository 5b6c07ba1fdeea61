# 沖縄電力「従量電灯」, as a starting point. It is no official table: compare each figure with the published terms.
# 出発点としての参考データです。公式の料金表ではありません。すべての数値を公表されている約款と照合してください。
#
# A published bill / 公表された請求額: 8,462 yen (https://sankeiweekly.com/life/3794.html)
#   kenshin quote --input . --plan my-plan --kwh 260 --month 2024-05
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
          crude: 0.0065
          lng: 0.1632
          coal: 1.1152
          base_price: 81500
          cap_price: 122300
          base_unit: 0.273
          block_base_unit: 2.728
        - name: 離島ユニバーサルサービス調整
          crude: 1
          base_price: 79300
          cap_price: 119000
          base_unit: 0.026
          block_base_unit: 0.264

plans:
  my-plan:                              # what the plan column of a contract says / 契約の plan 列に書く ID
    name: 従量電灯
    area: okinawa
    class: lighting
    fuel_scheme: my-fuel
    # The incumbents are recalled to prorate by the scheduled period, which needs rates/reading-dates.csv.
    # 検針日程で日割計算する場合は、次の行を有効にして rates/reading-dates.csv を用意します。
    # proration: {divide_by: reading_period}
    versions:
      - from: 2024-05              # a billing month / 月分
        minimum_charge: {kwh: 10, amount: 643.05, fixed_block: true}
        tiers: [{up_to: 120, price: 40.20}, {up_to: 300, price: 45.74}, {price: 47.72}]
      - from: 2026-11-01           # a day of use; check the date / 実施日（要確認）
        minimum_charge: {kwh: 10, amount: 767.82, fixed_block: true}
        tiers: [{up_to: 120, price: 42.06}, {up_to: 300, price: 47.60}, {price: 49.58}]
