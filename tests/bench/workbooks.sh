# shellcheck shell=bash
# Reading UBL's workbook, against only inflating and parsing its XML.
: "${checkout:?}" "${corpus:?}"

bench_workbooks() {
  ratio_heading
  local workbook=$corpus/bdndr/ubl-2.3/mod/UBL-Entities-2.3.ods
  compare "model check, UBL 2.3's workbook" 'unzip, and xmllint --stream' time 3 \
    "@xhe model check $workbook --config $checkout/val/model/ubl-2.3.json" \
    "unzip -p $workbook content.xml | @xmllint --noout --stream -"
}
