const MONTH_NAMES = [
  "january enero",
  "february febrero",
  "march marzo",
  "april abril",
  "may mayo",
  "june junio",
  "july julio",
  "august agosto",
  "september septiembre setiembre",
  "october octubre",
  "november noviembre",
  "december diciembre",
];

/** 1 to 12 for an English or Spanish month, whole or cut to three letters or more; otherwise 0. */
export function monthNumber(name: string): number {
  if (name.length < 3) return 0;
  const start = ` ${name.toLowerCase()}`;
  return MONTH_NAMES.findIndex((names) => ` ${names}`.includes(start)) + 1;
}
