const NAME_WIDTH = 32;
const CELL_WIDTH = 13;

/** Three significant digits. */
export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

export function duration(ns: number): string {
  if (ns < 1e3) return `${figure(ns)} ns`;
  return ns < 1e6 ? `${figure(ns / 1e3)} µs` : `${figure(ns / 1e6)} ms`;
}

/** Prints tables as they are measured, and at the end which targets are met. */
export class Report {
  readonly #verdicts: string[] = [];
  #part = '';

  /** What follows, tables and targets, stands under this name. */
  part(name: string, conditions: string): void {
    console.log(`\n== ${name} (${conditions})`);
    this.#part = name;
  }

  heading(title: string, ...columns: string[]): void {
    console.log(`\n${title}`);
    if (columns.length) this.row('', ...columns);
  }

  row(name: string, ...cells: string[]): void {
    console.log(`  ${name.padEnd(NAME_WIDTH)}${cells.map((cell) => cell.padStart(CELL_WIDTH)).join('')}`);
  }

  target(text: string, measured: string, isMet: boolean): void {
    this.#verdicts.push(`  ${isMet ? 'met   ' : 'MISSED'}  ${this.#part}: ${text}: ${measured}`);
  }

  finish(): void {
    if (this.#verdicts.length) console.log(`\nTargets\n${this.#verdicts.join('\n')}`);
  }
}
