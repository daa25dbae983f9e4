import type { BenchPage } from './browser.js';
import type { Report } from './report.js';

export interface Bench {
  readonly page: BenchPage;
  readonly report: Report;
  /** Filters case names by the command line's `--case` option. */
  filterCases(names: string[]): string[];
}

/** Measures one group of figures, and reports them. */
export type Section = (bench: Bench) => Promise<void>;
