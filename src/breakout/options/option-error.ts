/** A value as an error message quotes it. */
export function quote(value: unknown): string {
  const text = Array.isArray(value) || Object(value) !== value ? String(value) : typeof value;
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** A RangeError that knows which option is to blame, so that the element can fall back on its default. */
export class OptionError extends RangeError {
  constructor(
    readonly option: string,
    value: unknown,
    readonly reason: string,
  ) {
    super(`${option} ${quote(value)}: ${reason}`);
  }
}
