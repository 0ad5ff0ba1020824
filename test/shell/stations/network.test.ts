import { join } from "node:path";
import { expect, it } from "vitest";
import { loadNetwork } from "../../../src/shell/stations/network.js";
import { floods, longTable, network } from "../../features/batch/support.js";

it("gives each station its record or its own error, and says what was passed over", async () => {
  const folder = network({
    "a.csv": 3,
    "b.csv": longTable(["X", "Y"]).replace(/Y,1975,.*/, "Y,1975,high"),
    "c.md": "",
  });
  const { stations, files, notes } = await loadNetwork([folder, join(folder, "gone.csv")], {});
  expect(stations.map(({ name, error }) => [name, error?.code])).toEqual([
    ["a", undefined],
    ["X", undefined],
    ["Y", "not-a-number"],
    ["gone", "file-not-found"],
  ]);
  expect(stations[0].record.observations.map(({ value }) => value)).toEqual(floods(3));
  expect(files.map(({ path }) => path)).toEqual([join(folder, "a.csv"), join(folder, "b.csv")]);
  expect(notes).toEqual([{ code: "passed-over", message: expect.stringContaining("c.md") }]);
});

it("refuses paths with no station, and an output that is an input", async () => {
  const folder = network({ "a.csv": 0, "empty/notes.md": "" });
  await expect(loadNetwork([join(folder, "empty")], {})).rejects.toMatchObject({ code: "no-files" });
  await expect(loadNetwork([folder], { output: join(folder, "a.csv") })).rejects.toMatchObject({
    code: "output-is-input",
  });
});
