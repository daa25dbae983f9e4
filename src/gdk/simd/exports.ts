/** A box of the target: the address of its corner, the bytes from row to row, its width in bytes, and its rows. */
type Box = [at: number, stride: number, bytes: number, rows: number];
type Source = [from: number, fromStride: number];
type Rule = [keep: number, flip: number, keepToggle: number, flipToggle: number];

/** What assembly/index.ts exports, where each is described. */
export interface Exports {
  fillBox(...args: [...Box, ink: number]): void;
  fillRuns(list: number, end: number): void;
  fillEllipse(at: number, stride: number, width: number, height: number, ink: number, table: number): void;
  fillLine(
    at: number,
    from: number,
    to: number,
    step: number,
    minorStep: number,
    rise: number,
    length: number,
    ink: number,
  ): void;
  copyBox(...args: [...Box, ...Source]): void;
  moveBox(...args: [...Box, from: number]): void;
  maskBox(...args: [...Box, ...Source, mask: number, maskStride: number]): void;
  inkBox(...args: [...Box, keep: number, flip: number]): void;
  patternBox(...args: [...Box, ...Source, patternRows: number, column: number, row: number, ...Rule]): void;
}
