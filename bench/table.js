/** Prints a Markdown table, ready for the docs. The first `textColumns` are aligned left and the rest right. */
export function printTable(head, rows, textColumns = 1) {
  const rule = head.map((_, column) => (column < textColumns ? "---" : "---:"));
  console.log(`${[head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** Prints measures of the form [name, figure, "at least" or "at most", bound], and fails the run if one is missed. */
export function printTargets(targets) {
  const isMet = ([, figure, side, bound]) => (side === "at least" ? figure >= bound : figure <= bound);
  const row = (target) => [target[0], target[1].toFixed(1), `${target[2]} ${target[3]}`, isMet(target) ? "yes" : "NO"];
  printTable(["measure", "found", "target", "met"], targets.map(row));
  if (!targets.every(isMet)) process.exitCode = 1;
}
