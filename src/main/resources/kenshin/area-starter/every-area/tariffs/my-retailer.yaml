# Replace every REPLACE-ME. Until then check and quote work, but this file cannot be imported, so nobody is billed.
# REPLACE-ME をすべて書き換えてください。それまでは check と quote だけが使え、取込（請求・振替）はできません。
# The full reference / 詳しい説明: docs/tariffs.md

# Names the bank files, and never changes. / 振替データのファイル名に使います。後から変更できません。
retailer: my-retailer

# Printed on invoices. / 請求書に記載します。
issuer:
  name: REPLACE-ME
  registration_number: REPLACE-ME       # 適格請求書発行事業者の登録番号: T + 13 digits
  address: REPLACE-ME
  phone: REPLACE-ME
  transfer_to: REPLACE-ME               # 振込先

# From your direct-debit agreement with the bank. Keep the quotes. / 金融機関との口座振替契約の内容です。引用符は残します。
collection:
  consignor_code: "REPLACE-ME"          # 委託者コード, 10 digits
  consignor_name: REPLACE-ME            # 委託者名（カナ）
  bank_code: "REPLACE-ME"               # 4 digits
  branch_code: "REPLACE-ME"             # 3 digits
  account_type: REPLACE-ME              # 1 普通, 2 当座
  account_number: "REPLACE-ME"          # 7 digits

# Illustrative: June's bills are debited on 27 July, or on the next bank day. / 例：6 月分は 7 月 27 日（休業日なら翌営業日）に振り替えます。
payment:
  months_after: 1
  day: 27
  lead_business_days: 5                 # bank days from the cut-off to the debit / 提出期限は振替日の何営業日前か

