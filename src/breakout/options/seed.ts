/**
 * The seed that the element plays for the text of its `seed` attribute. Text that reads as a whole number, such
 * as `0042`, `+42` or `42.0`, becomes that number. Any other text is only trimmed. A number that is too large to
 * be exact stays text too, so that two such seeds never give the same game.
 *
 * Pages and their servers depend on this, so it must not change when other attributes learn new notations.
 */
export function readSeed(text: string): number | string {
  // "1,000" could mean one or a thousand, so it stays text.
  const numeric = /^(?![1-9]\d{0,2},\d{3}(?!\d))([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(?:px)?$/i;
  const number = Number(numeric.exec(text.normalize('NFKC').trim())?.[1].replace(',', '.'));
  return Number.isSafeInteger(number) ? number : text.trim();
}
