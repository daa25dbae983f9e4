/** Parses a number as people type it, such as `" 08 "`, `"4px"` or `"7,5"`. Returns any other value unchanged. */
export function readNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.normalize('NFKC').trim();
  // "1,000" means one in some countries and a thousand in others, so it is not accepted.
  if (/^[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) return value;
  const digits = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(?:px)?$/i.exec(text)?.[1];
  return digits === undefined ? value : Number(digits.replace(',', '.'));
}

/** Parses a boolean attribute. It is on when present, unless it says "false" or the like. Other text gives undefined. */
export function readFlag(value: unknown, attribute: string): boolean | undefined {
  const word = String(value ?? false)
    .trim()
    .toLowerCase();
  if (['', attribute, 'true', 'on', 'yes', '1'].includes(word)) return true;
  return ['false', 'off', 'no', '0'].includes(word) ? false : undefined;
}

export const FLAG_VALUES = 'must be empty, true, false, on or off';

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}
