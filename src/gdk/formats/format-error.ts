import { drawableSize } from '../arguments.js';

/** A file that cannot be read. The message gives the format, the line and the cause. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  /** `line` counts from 1; a binary file has none. */
  constructor(
    format: string,
    cause: string,
    readonly line?: number,
  ) {
    super(`${format}${line ? ` line ${line}` : ''}: ${cause}`);
  }
}

/** Part of a file, short enough for a message. */
export function quote(text: string, most = 40): string {
  return JSON.stringify(text.length > most ? `${text.slice(0, most)}...` : text);
}

/** Refuses the size that a header claims, if no drawable can have it. */
export function checkSize(format: string, line: number | undefined, width: number, height: number): void {
  try {
    drawableSize(width, height);
  } catch (error) {
    throw new FormatError(format, (error as Error).message, line);
  }
}
