import type { BenchPage } from './browser.js';
import type { Report } from './report.js';

export interface Bench {
  readonly page: BenchPage;
  readonly report: Report;
  /** Those of the names that the command line asks for. */
  chosen(names: string[]): string[];
}

/** Measures one group of figures, and reports them. */
export type Section = (bench: Bench) => Promise<void>;
