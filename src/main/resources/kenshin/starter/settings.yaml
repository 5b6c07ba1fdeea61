# How this folder is read. The values are the defaults. / このフォルダーの読み方です。値は既定値です。
import:
  # A file with a greater share of bad rows is refused whole, / 不正な行がこの割合を超えるファイルは全体を取り込みません。
  max_bad_share: 0.1
  # unless they are no more than this. / ただし、この行数までは許容します。
  bad_rows_tolerated: 10
  # nightly takes a file once it has been still for this long. / nightly は、この秒数のあいだ変化のないファイルを取り込みます。
  settle_seconds: 2

# Your own column headings. / 独自の列見出しを追加できます。
# columns:
#   kwh: [確定電力量]
#   contract_id: [組合員番号]

# Columns that you know, and that need not be read. / 読み込まなくてよい列の見出しです。
# ignore_columns: [備考, 電話番号]

# A collection agency's own result codes. / 収納代行会社独自の振替結果コードの意味を登録できます。
# bank:
#   result_codes: {E: failed, N: not_yet_known}

# Your own names in the journal for 弥生. / 弥生会計の仕訳に使う勘定科目名と補助科目名です。
# accounting:
#   accounts: {sales: 電力売上, bank: [普通預金, 見本銀行]}
