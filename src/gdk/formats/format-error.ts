import { drawableSize } from '../arguments.js';

/**
 * The error for a file that cannot be read. Its message gives the format, the line if there is one, and the cause.
 *
 * @example
 * try {
 *   Pixmap.fromXpm(text);
 * } catch (error) {
 *   if (error instanceof FormatError) console.log(error.line, error.message);
 * }
 */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  /**
   * @param format The name of the file format, such as `XPM`.
   * @param cause What is wrong with the file.
   * @param line The line of the problem, counted from 1. It is undefined for a binary file.
   */
  constructor(
    format: string,
    cause: string,
    readonly line?: number,
  ) {
    super(`${format}${line ? ` line ${line}` : ''}: ${cause}`);
  }
}

/** Puts a part of a file in quotes, and shortens it to fit in a message. */
export function quote(text: string, maxLength = 40): string {
  return JSON.stringify(text.length > maxLength ? `${text.slice(0, maxLength)}...` : text);
}

/** Throws a `FormatError` if the size that a file declares is not possible for a drawable. */
export function checkSize(format: string, line: number | undefined, width: number, height: number): void {
  try {
    drawableSize(width, height);
  } catch (error) {
    throw new FormatError(format, (error as Error).message, line);
  }
}
