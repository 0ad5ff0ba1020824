import { expect, it } from "vitest";
import { LEVEL, MEASUREMENTS, oneOf, RETURN_PERIODS, wholeNumber } from "../../src/declarations/kinds.js";
import { checkOptions, option } from "../../src/declarations/option.js";

const OPTIONS = {
  count: option(wholeNumber(1, 9), { default: 3 }),
  side: option(oneOf(["upper-tail", "lower-tail"])),
};

it("fills in defaults, and takes a name however it is spelt", () => {
  expect(checkOptions(OPTIONS, {})).toEqual({ count: 3, side: undefined });
  expect(checkOptions(OPTIONS, { count: undefined, side: "Upper Tail" })).toEqual({ count: 3, side: "upper-tail" });
});

it.each([
  [{ count: 1.5 }, "`count` must be a whole number from 1 to 9, not 1.5."],
  [{ count: "2" }, 'not "2"'],
  [{ side: "uper-tail" }, "Did you mean upper-tail?"],
  [{ cuont: 2 }, "Did you mean count?"],
  [{ toString: 2 }, 'There is no option "toString"'],
  [null, "as an object"],
])("refuses %j", (given, text) => {
  expect(() => checkOptions(OPTIONS, given)).toThrow(
    expect.objectContaining({ code: "invalid-option", kind: "usage", message: expect.stringContaining(text) }),
  );
});

it("reads lists and levels as people type them", () => {
  expect(RETURN_PERIODS.parse("100, 10,100", "returnPeriods", [2])).toEqual([2, 100, 10]);
  expect(() => RETURN_PERIODS.parse("1,000", "returnPeriods")).toThrow("commas separate numbers");
  expect(["0.9", "90", "90%"].map((text) => LEVEL.parse(text, "confidence"))).toEqual([0.9, 0.9, 0.9]);
});

it("doubts a comma that may stand inside one measurement", () => {
  const doubted = (text) => MEASUREMENTS.doubt(text, "values")?.message ?? null;
  expect(doubted("1,250")).toContain("1250");
  expect(doubted("1,250,500.5")).toContain("1250500.5");
  expect(doubted("125,75")).toContain("125.75");
  expect(doubted("12,75")).toContain("12.75");
  expect(["900", "900,1200", "1500,2500", "2.5,3.5"].map(doubted)).toEqual([null, null, null, null]);
});
