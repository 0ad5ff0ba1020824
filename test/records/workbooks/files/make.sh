#!/usr/bin/env bash
# Has LibreOffice Calc save invented.fods in each format, with days counted from 1899 and from 1904. The data are invented.
set -euo pipefail
cd "$(dirname "$0")"
sed 's/null-date table:date-value="1899-12-30"/null-date table:date-value="1904-01-01"/' invented.fods >invented-1904.fods
soffice --headless --convert-to xlsx invented.fods invented-1904.fods
soffice --headless --convert-to xls invented.fods invented-1904.fods
soffice --headless --convert-to ods invented.xlsx invented-1904.xlsx
rm invented-1904.fods
