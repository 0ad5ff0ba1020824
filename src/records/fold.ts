/** Lower case, without accents, for comparing what people type with what files say. */
export function fold(text: string): string {
  const lower = text.toLowerCase().trim();
  return /[^ -~]/.test(lower) ? lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : lower;
}
