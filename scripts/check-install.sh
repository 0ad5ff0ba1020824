#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from a git URL, and uses the command, the library
# and its types. The git URL gives the last commit.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)

for origin in "$(echo "$work"/*.tgz)" "git+file://$root"; do
  cd "$(mktemp -d "$work/user-XXXXXX")"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --silent --no-audit --no-fund "$origin"
  cp "$root/fixtures/tennessee.csv" "$root/fixtures/urique.csv" .

  npx --no-install hydrofreq fit tennessee.csv --dist gev --method mle -T 100 --json >fit.json
  npx --no-install hydrofreq batch tennessee.csv urique.csv --jobs 2 -o batch.csv 2>/dev/null
  npx --no-install hydrofreq report urique.csv -o study.html 2>/dev/null
  test "$(wc -l <batch.csv)" -eq 3
  grep -q "<svg" study.html

  cat >use.js <<'END'
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { fit, readRecord } from "hydrofreq";

const record = await readRecord(readFileSync("tennessee.csv"), { source: "tennessee.csv" });
const result = fit(record, { distribution: "gev", method: "mle", returnPeriods: [100] });
assert.deepStrictEqual(result, JSON.parse(readFileSync("fit.json", "utf8")));
assert.ok(Math.abs(result.quantiles[0].value - 354.23) < 0.01);
END
  node use.js

  cat >types.ts <<'END'
import { type FitResult, fit } from "hydrofreq";

export const result: FitResult = fit([1, 2, 4, 7, 11], { extreme: "min" });
// @ts-expect-error: the declarations must be real, not `any`.
fit([1, 2, 4, 7, 11], { extreme: "low" });
END
  "$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext types.ts
  echo "Installed and used from $origin"
done
