// The words with which tables qualify a value, folded and without spaces.

import { fold } from "./names.js";

const WORDS = {
  historic: "historic(?:al|[oa])?|historique|historisch(?:e[rs]?)?|storic[oa]|hist|paleo(?:flood)?",
  failed:
    "bad|unusable|missing|fail(?:ed)?|reject(?:ed)?|invalid[oae]?|error|erroneous|errone[oae]|malo|rechazad[oa]|rejeitad[oa]|anulad[oa]|fehlerhaft|ungultig|errato",
  doubtful:
    "suspect(?:e|ed)?|doubtful|questionable|unreliable|poor|incomplete|dudos[oa]|sospechos[oa]|incomplet[oa]|duvidos[oa]|suspeit[oa]|douteu(?:x|se)|fraglich|dubbio",
  provisional: "provisional|preliminary?|provisori[oa]|provisoire|vorlaufig|provvisorio",
  regulated: "regulated|regulad[oa]",
  censored: "lessthan|greaterthan|censored|censurad[oa]|[<>]",
  estimated: "estimated?|estimad[oa]|estimee?|geschatzt|stimat[oa]",
  dailyMean:
    "(?:max)?dailymean|meandaily|medi[oa]diari[oa]|moyen(?:ne)?journali(?:er|ere)|tagesmittel|medi[oa]giornalier[oa]",
  dry: "dry|zeroflow|sec[oa]?|trocken",
  ordinary:
    "ok|good|fair|valid[oae]?|validee?|validated|approved|complete|(?:un)?checked|systematic|ga[u]?ged|measured|observed|instantane(?:ous|[oae])?|buen[oa]|sistematic[oa]|aforad[oa]|medid[oa]|observad[oa]|aprobad[oa]|definitiv[oa]|bo[am]|bon(?:ne)?|nonqualifiee|gut|gepruft",
};

const PATTERNS = Object.entries(WORDS).map(([meaning, words]) => ({ meaning, pattern: new RegExp(`^(?:${words})$`) }));

/** What a whole cell or heading says of a value, if it is a known word. */
export function meaningOfWord(text: string): string | undefined {
  const word = fold(text).replace(/^is_|[ _.-]/g, "");
  return PATTERNS.find(({ pattern }) => pattern.test(word))?.meaning;
}

/** Of a column such as `historic`. Undefined if the cell is neither yes nor no. */
export function isTicked(cell: string): boolean | undefined {
  if (/^(?:1|x|\*|y|yes|t|true|s|si|sim|oui|ja|verdadero)$/.test(fold(cell))) return true;
  return /^(?:|0|n|no|f|false|nao|non|nein|falso|na)$/.test(fold(cell)) ? false : undefined;
}
