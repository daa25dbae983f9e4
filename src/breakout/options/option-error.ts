/** Formats a value for an error message, and shortens it if it is long. */
export function quote(value: unknown): string {
  const text = Array.isArray(value) || Object(value) !== value ? String(value) : typeof value;
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** A RangeError that names the bad option, so that the element can use the option's default instead. */
export class OptionError extends RangeError {
  constructor(
    readonly option: string,
    value: unknown,
    readonly reason: string,
  ) {
    super(`${option} ${quote(value)}: ${reason}`);
  }
}
