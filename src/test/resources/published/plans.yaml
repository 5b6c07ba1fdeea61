# Each plan of plans.csv that kenshin covers, under its row's number. README.md says what is illustrative.
retailer: market
issuer: {name: サンプル電力, registration_number: T4000000000005}
collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001", account_type: 1, account_number: "0000001"}
payment: {months_after: 2, day: 5, lead_business_days: 5}
fuel_schemes:
  announced: [{from: 2024-01, published_only: true}]
options:
  gas-set: {name: セット割, percent: -0.5, of: [basic, energy, fuel], rounding: yen}
  heater: {name: 機器割引, amount: -132}
adjustments:
  capacity: {name: 容量拠出金相当額, per: kw}
  market-price: {name: 市場価格調整額, per: kwh}
  sourcing:
    name: 電源調達調整費
    per: kwh
    jepx_mean: {from_day: 21, months_before: 1, lower: 7.00, upper: 11.60, loss_rate: 0.069, tax_factor: 1.1}
  sourcing-by-month:
    name: 電源調達調整費
    per: kwh
    jepx_mean: {from_day: 1, months_before: 1, lower: 5.00, upper: 10.00, loss_rate: 0, tax_factor: 1.1}
plans:
  row-1:  # 北海道電力
    name: "従量電灯B"
    area: hokkaido
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 572.10, half_at_zero_use: true}, tiers: [{up_to: 120, price: 35.77}, {up_to: 280, price: 42.06}, {price: 45.78}]}
  row-2:  # 東北電力
    name: "従量電灯B"
    area: tohoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 410.71, half_at_zero_use: true}, tiers: [{up_to: 120, price: 31.01}, {up_to: 300, price: 37.76}, {price: 41.71}]}
  row-3:  # 東京電力EP
    name: "従量電灯B"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 392.06, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.85}, {up_to: 300, price: 36.45}, {price: 40.54}]}
  row-4:  # 中部電力ミライズ
    name: "従量電灯B"
    area: chubu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 447.92, half_at_zero_use: true}, tiers: [{up_to: 120, price: 21.25}, {up_to: 300, price: 25.73}, {price: 28.68}]}
  row-5:  # 北陸電力
    name: "従量電灯B"
    area: hokuriku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 302.50, half_at_zero_use: true}, tiers: [{up_to: 120, price: 30.86}, {up_to: 300, price: 34.75}, {price: 36.46}]}
  row-6:  # 九州電力
    name: "従量電灯B"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 441.69, half_at_zero_use: true}, tiers: [{up_to: 120, price: 18.33}, {up_to: 300, price: 23.93}, {price: 26.93}]}
  row-7:  # 関西電力
    name: "従量電灯A"
    area: kansai
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 763.81, fixed_block: true}, tiers: [{up_to: 120, price: 20.89}, {up_to: 300, price: 26.29}, {price: 29.27}]}
  row-8:  # 中国電力
    name: "従量電灯A"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 983.37, fixed_block: true}, tiers: [{up_to: 120, price: 33.32}, {up_to: 300, price: 40.00}, {price: 42.12}]}
  row-9:  # 四国電力
    name: "従量電灯A"
    area: shikoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 11, amount: 953.13, fixed_block: true}, tiers: [{up_to: 120, price: 31.42}, {up_to: 300, price: 38.04}, {price: 41.55}]}
  row-10:  # 沖縄電力
    name: "従量電灯"
    area: okinawa
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 10, amount: 767.82, fixed_block: true}, tiers: [{up_to: 120, price: 42.06}, {up_to: 300, price: 47.60}, {price: 49.58}]}
  row-11:  # 中国電力
    name: "従量電灯B (kVA)"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kva: 447.97, half_at_zero_use: true}, tiers: [{up_to: 120, price: 30.06}, {up_to: 300, price: 36.15}, {price: 38.02}]}
  row-12:  # 四国電力; illustrative prices
    name: "従量電灯B (kVA)"
    area: shikoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kva: 370.00, half_at_zero_use: true}, tiers: [{up_to: 120, price: 20.00}, {up_to: 300, price: 26.00}, {price: 29.00}]}
  row-13:  # 九州電力; illustrative prices
    name: "従量電灯C (kVA)"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kva: 310.00, half_at_zero_use: true}, tiers: [{up_to: 120, price: 20.00}, {up_to: 300, price: 26.00}, {price: 29.00}]}
  row-14:  # 中国電力
    name: "スマートコース"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 669.92, fixed_block: true}, tiers: [{up_to: 120, price: 32.01}, {up_to: 300, price: 39.43}, {price: 41.55}]}
  row-15:  # 中国電力
    name: "シンプルコース"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 0}, tiers: [{price: 38.21}], minimum_monthly: 1844.70, minimum_after_subsidy: true}
  row-16:  # 北陸電力
    name: "従量電灯ネクスト"
    area: hokuriku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 302.50, half_at_zero_use: true}, tiers: [{up_to: 120, price: 30.82}, {up_to: 300, price: 34.71}, {price: 36.42}]}
  row-17:  # 北海道電力; illustrative prices
    name: "エネとくLプラン (flat to 400 kWh)"
    area: hokkaido
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 400, amount: 11000.00}, tiers: [{price: 32.00}]}
  row-18:  # 東京電力EP
    name: "低圧電力"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 1155.84, half_at_zero_use: true, half_kw: true, power_factor: true}, seasons: [{name: 夏季, months: [7, 8, 9], price: 27.14}, {name: その他季, price: 25.57}]}
  row-19:  # 関西電力
    name: "低圧電力"
    area: kansai
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 1100.84, half_at_zero_use: true, half_kw: true, power_factor: true}, seasons: [{name: 夏季, months: [7, 8, 9], price: 14.43}, {name: その他季, price: 12.95}]}
  row-20:  # 中国電力
    name: "低圧電力"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 1163.92, half_at_zero_use: true, half_kw: true, power_factor: true}, seasons: [{name: 夏季, months: [7, 8, 9], price: 26.80}, {name: その他季, price: 25.51}]}
  row-21:  # JAでんき
    name: "低圧電力"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 1132.83, half_at_zero_use: true, half_kw: true, power_factor: true}, seasons: [{name: 夏季, months: [7, 8, 9], price: 26.80}, {name: その他季, price: 25.51}]}
  row-22:  # 東京電力EP
    name: "スマートライフS"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 311.75}, bands: [{name: 夜間, hours: "01:00-06:00", price: 27.86}, {name: 昼間, price: 35.76}]}
  row-23:  # 東京電力EP; illustrative prices
    name: "スマートライフプラン"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 450.00, peak_demand: true}, bands: [{name: 夜間, hours: "01:00-06:00", price: 18.00}, {name: 昼間, price: 26.00}]}
  row-24:  # 東京電力EP; illustrative prices
    name: "スタンダードX"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 560.00, peak_demand: true}, tiers: [{up_to: 300, price: 23.00}, {price: 30.00}]}
  row-25:  # 中部電力ミライズ
    name: "スマートライフプラン"
    area: chubu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 1838.44, includes: 10, per_kva: 321.14}, bands: [{name: ナイト, hours: "22:00-08:00", price: 16.52}, {name: デイ, days: working, hours: "10:00-17:00", price: 38.80}, {name: ホーム, price: 28.61}]}
  row-26:  # 関西電力; illustrative prices
    name: "はぴeタイム"
    area: kansai
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 2200.00, includes: 10, per_kw: 400.00, peak_demand: true}, bands: [{name: 夜間, hours: "23:00-07:00", price: 15.00}, {name: 夏デイ, days: working, months: [7, 8, 9], hours: "10:00-17:00", price: 38.00}, {name: デイ, days: working, hours: "10:00-17:00", price: 35.00}, {name: リビング, price: 27.00}]}
  row-27:  # 九州電力; illustrative prices
    name: "電化でナイト・セレクト"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {unit: kW, steps: [{up_to: 10, amount: 1650}, {amount: 4400, includes: 15, per_unit: 550}], peak_demand: true}, bands: [{name: 夜間, hours: "22:00-08:00", price: 13.00}, {name: 休日昼間, days: holiday, price: 21.00}, {name: 平日昼間, price: 27.00}]}
  row-28:  # 九州電力
    name: "季時別電灯"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {unit: kVA, steps: [{up_to: 6, amount: 1300.00}, {amount: 1842.40, includes: 10, per_unit: 316.24}]}, bands: [{name: ナイト, hours: "22:00-08:00", price: 14.59}, {name: 夏デイ, months: [7, 8, 9], hours: "10:00-17:00", price: 33.57}, {name: デイ, hours: "10:00-17:00", price: 27.71}, {name: リビング, price: 26.03}]}
  row-29:  # 中国電力; illustrative prices
    name: "電化Style"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 2000.00, includes: 10, per_kw: 480.00, peak_demand: true}, bands: [{name: デイ, days: working, hours: "09:00-21:00", price: 44.00}, {name: ナイト・ホリデー, price: 30.00, remainder: true}]}
  row-30:  # 中国電力; illustrative prices
    name: "ファミリータイムⅠ"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 2500.00, includes: 10, per_kva: 480.00}, bands: [{name: ナイト, hours: "23:00-08:00", price: 30.00}, {name: デイ, hours: "10:00-17:00", price: 47.00}, {name: ファミリー, price: 42.00}], discount_percent: 8, discount_max: 1000}
  row-31:  # 中国電力; illustrative prices
    name: "時間帯別電灯 (エコノミーナイト)"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 1500.00, includes: 10, per_kva: 480.00}, bands: [{name: 夜間, hours: "23:00-08:00", price: 30.00}, {name: 昼間, tiers: [{up_to: 90, price: 38.00}, {up_to: 220, price: 43.00}, {price: 45.00}]}]}
  row-32:  # 中国電力
    name: "深夜電力B"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_kw: 375.92, half_at_zero_use: true}, tiers: [{price: 30.34}]}
  row-33:  # 九州電力; illustrative prices
    name: "時間帯別電灯"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {amount: 1800.00, includes: 10, per_kva: 310.00}, bands: [{name: 夜間, hours: "22:00-08:00", price: 14.00}, {name: 昼間, tiers: [{up_to: 80, price: 22.00}, {up_to: 200, price: 28.00}, {price: 32.00}]}]}
  row-36:  # 東京ガス
    name: "基本プラン"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 311.74, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.70}, {up_to: 300, price: 35.69}, {price: 39.50}]}
  row-37:  # 東京ガス
    name: "基本プラン + ガス・電気セット割 0.5%"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 311.74, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.70}, {up_to: 300, price: 35.69}, {price: 39.50}]}
  row-38:  # 大阪ガス
    name: "ベースプランA-G"
    area: kansai
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 466.57, fixed_block: true}, tiers: [{up_to: 120, price: 20.21}, {up_to: 350, price: 24.80}, {price: 27.72}]}
  row-39:  # CDエナジーダイレクト
    name: "ベーシックでんきB"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 276.90, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.90}, {up_to: 300, price: 35.59}, {price: 36.50}]}
  row-40:  # ENEOSでんき
    name: "Vプラン"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 392.06, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.85}, {up_to: 300, price: 34.90}, {price: 36.95}]}
  row-41:  # ENEOSでんき
    name: "Aプラン"
    area: kansai
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 708.69, fixed_block: true}, tiers: [{up_to: 120, price: 20.89}, {up_to: 300, price: 24.58}, {price: 27.38}]}
  row-42:  # idemitsuでんき
    name: "Sプラン"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 392.06, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.85}, {up_to: 300, price: 34.81}, {price: 37.15}]}
  row-43:  # TERASELでんき
    name: "TERASEL東京B"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 380.62, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.05}, {up_to: 300, price: 35.39}, {price: 39.31}]}
  row-44:  # ミツウロコでんき
    name: "従量電灯B"
    area: kyushu
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 441.69, half_at_zero_use: true}, tiers: [{up_to: 120, price: 20.35}, {up_to: 300, price: 20.48}, {price: 24.20}]}
  row-45:  # 東急でんき
    name: "従量電灯B"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 365.48, half_at_zero_use: true}, tiers: [{up_to: 120, price: 31.39}, {up_to: 300, price: 31.89}, {price: 36.14}]}
  row-47:  # JAでんき
    name: "従量電灯A"
    area: chugoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, minimum_charge: {kwh: 15, amount: 759.68, fixed_block: true}, tiers: [{up_to: 120, price: 32.22}, {up_to: 300, price: 38.04}, {price: 38.84}]}
  row-48:  # 楽天でんき
    name: "プランS"
    area: kansai
    versions:
      - {from: 2024-01, basic: {amount: 0}, tiers: [{price: 22.50}], adjustments: [market-price]}
  row-49:  # オクトパスエナジー; illustrative prices
    name: "グリーンオクトパス"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 9.70, daily: true}, tiers: [{up_to: 120, price: 20.00}, {up_to: 300, price: 26.00}, {price: 29.00}]}
  row-50:  # オクトパスエナジー
    name: "シンプルオクトパス"
    area: tokyo
    versions:
      - {from: 2024-01, basic: {amount: 0}, tiers: [{price: 30.35}]}
  row-51:  # オクトパスエナジー; illustrative prices
    name: "EVオクトパス"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 9.70, daily: true}, bands: [{name: EVナイト, hours: "01:00-05:00", price: 15.00}, {name: EVデイ, hours: "11:00-13:00", price: 13.00}, {name: 標準, price: 26.00}]}
  row-52:  # Looopでんき; illustrative prices
    name: "スマートタイムONE, first form"
    area: tokyo
    versions:
      - {from: 2024-01, basic: {amount: 0}, tiers: [{price: 15.00}], market: {loss_rate: 0.069, tax_factor: 1.1}}
  row-53:  # Looopでんき; illustrative prices
    name: "スマートタイムONE with 託送基本料金 and 容量拠出金"
    area: chubu
    versions:
      - {from: 2024-01, basic: {per_kw: 210.00, peak_demand: true}, tiers: [{price: 15.00}], market: {loss_rate: 0.071, tax_factor: 1.1}, adjustments: [capacity]}
  row-54:  # シン・エナジー; illustrative prices
    name: "low-voltage plans with 電源調達調整費"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 280.00}, tiers: [{up_to: 120, price: 20.00}, {up_to: 300, price: 26.00}, {price: 29.00}], adjustments: [sourcing]}
  row-55:  # dspower.jp; illustrative prices
    name: "plans with 電源調達調整費"
    area: tokyo
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 280.00}, tiers: [{up_to: 120, price: 20.00}, {up_to: 300, price: 26.00}, {price: 29.00}], adjustments: [sourcing-by-month]}
  row-56:  # コープでんき東北
    name: "ソフトでんき"
    area: tohoku
    fuel_scheme: announced
    versions:
      - {from: 2024-01, basic: {per_10a: 369.60, half_at_zero_use: true}, tiers: [{up_to: 120, price: 29.71}, {up_to: 300, price: 36.46}, {price: 40.41}]}
