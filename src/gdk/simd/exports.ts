/**
 * A box in the target: the address of its top left corner, the bytes from row to row, its width in bytes, and its
 * height.
 */
type Box = [at: number, stride: number, bytes: number, rows: number];
type Source = [from: number, fromStride: number];
type BrushFormula = [keep: number, flip: number, keepToggle: number, flipToggle: number];

/** The functions that assembly/index.ts exports. They are described in that folder. @keepNames */
export interface WasmExports {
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
  patternBox(
    ...args: [...Box, ...Source, patternRows: number, column: number, row: number, ...BrushFormula]
  ): void;
}
