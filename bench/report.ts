const NAME_WIDTH = 32;
const CELL_WIDTH = 13;

/** Formats a number with three significant digits. */
export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

export function duration(ns: number): string {
  if (ns < 1e3) return `${figure(ns)} ns`;
  return ns < 1e6 ? `${figure(ns / 1e3)} µs` : `${figure(ns / 1e6)} ms`;
}

/** Prints each table while it is being measured. */
export class Report {
  /** Starts a group of tables that were measured under the same conditions. */
  part(name: string, conditions: string): void {
    console.log(`\n== ${name} (${conditions})`);
  }

  heading(title: string, ...columns: string[]): void {
    console.log(`\n${title}`);
    if (columns.length) this.row('', ...columns);
  }

  row(name: string, ...cells: string[]): void {
    console.log(`  ${name.padEnd(NAME_WIDTH)}${cells.map((cell) => cell.padStart(CELL_WIDTH)).join('')}`);
  }
}
