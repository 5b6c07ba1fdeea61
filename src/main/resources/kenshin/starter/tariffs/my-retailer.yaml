# One file for each retailer. Every value below is a placeholder; prices include consumption tax.
# 事業者ごとに 1 ファイルです。以下の値はすべて仮のものです。単価は税込で記入します。
# The full reference / 詳しい説明: docs/tariffs.md

# Names the bank files, and never changes. / 振替データのファイル名に使います。後から変更できません。
retailer: my-retailer

# Printed on invoices. / 請求書に記載します。
issuer:
  name: サンプル電力
  registration_number: T4000000000005   # 適格請求書発行事業者の登録番号
  address: 東京都サンプル区1-1
  phone: 000-000-0000
  transfer_to: サンプル銀行 本店 普通 0000000 サンプルデンリョク   # 振込先

# From your direct-debit agreement with the bank. Keep the quotes. / 金融機関との口座振替契約の内容です。引用符は残します。
collection:
  consignor_code: "0000000001"          # 委託者コード
  consignor_name: サンプルデンリヨク      # 委託者名（カナ）
  bank_code: "0001"
  branch_code: "001"
  account_type: 1                       # 1 普通, 2 当座
  account_number: "0000001"

# June's bills are debited on 27 July, or on the next bank day. / 6 月分は 7 月 27 日（休業日なら翌営業日）に振り替えます。
payment:
  months_after: 1
  day: 27
  lead_business_days: 5                 # bank days from the cut-off to the debit / 提出期限は振替日の何営業日前か
  late_fee: 0                           # when a debit finally fails / 振替不能が確定したときの手数料

fuel_schemes:
  my-fuel:
    - from: 2024-01                     # the first billing month / 適用開始の月分
      components:
        - name: 燃料費調整
          crude: 0.005                  # α
          lng: 0.38                     # β
          coal: 0.66                    # γ
          base_price: 80000             # 基準燃料価格
          base_unit: 0.18               # 基準単価

plans:
  my-plan:                              # what the plan column of a contract says / 契約の plan 列に書く ID
    name: 標準プラン
    area: tokyo
    class: lighting
    fuel_scheme: my-fuel
    # To change prices, add a version and leave the old one. / 料金改定は、古い版を残して新しい版を追加します。
    versions:
      - from: 2024-01
        basic: {per_10a: 300.00, per_kva: 300.00, half_at_zero_use: true}
        tiers:
          - {up_to: 120, price: 30.00}
          - {up_to: 300, price: 36.00}
          - {price: 40.00}
