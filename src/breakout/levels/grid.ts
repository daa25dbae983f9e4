import { PAD_HEIGHT } from '../measures.js';

/** Cells may be fractional; a brick is its cell's whole pixels, less `gap` at the right and the bottom. */
export interface Grid {
  left: number;
  top: number;
  cellWidth: number;
  cellHeight: number;
  gap: number;
}

/** The settings that place a wall. Those that are absent follow from the wall's size. */
export interface Placement {
  classic: boolean;
  width: number;
  height: number;
  ballSize: number;
  spacing?: number;
  totalRows?: number;
  startRow?: number;
}

export const DEFAULT_SPACING = 2;

export const defaultTotalRows = (rows: number): number => Math.max(20, 2 * rows + 2);

/** The side of lettering's square cells: it leaves a cell free at each side, and the field's lower half. */
export function squareCellSize(
  field: { width: number; height: number },
  rows: number,
  columns: number,
): number {
  return Math.floor(Math.min(field.width / (columns + 2), field.height / 2 / (rows + 1)));
}

/** Null if the letters would be too small to see. */
export function squareGrid(placement: Placement, rows: number, columns: number): Grid | null {
  const cell = squareCellSize(placement, rows, columns);
  if (!cell) return null;
  // Letters fall apart when their gaps are wide.
  const gap = Math.min(placement.spacing ?? DEFAULT_SPACING, Math.floor(cell / 6));
  return {
    left: (placement.width - cell * columns + gap) >> 1,
    top: (placement.height / 2 - cell * (rows - 1)) >> 1,
    cellWidth: cell,
    cellHeight: cell,
    gap,
  };
}

/** The share of the field's width and height that a quest picture may fill, and the room above it. */
export const PICTURE_AREA = { across: 0.9, down: 0.46, above: 0.06 };

/** A picture is centred in the field's upper half. Its cells stretch towards that shape, but not out of theirs. */
export function pictureGrid({ width, height, spacing }: Placement, rows: number, columns: number): Grid {
  const { across, down, above } = PICTURE_AREA;
  const [widest, highest] = [(width * across) / columns, (height * down) / rows];
  const cellWidth = Math.min(widest, 1.5 * highest);
  const cellHeight = Math.min(highest, 1.15 * widest);
  const cell = Math.floor(Math.min(cellWidth, cellHeight));
  const gap = Math.min(spacing ?? Math.min(DEFAULT_SPACING, Math.floor(cell / 6)), cell - 1);
  const top = height * above + (height * down - rows * cellHeight) / 2;
  return { left: (width - columns * cellWidth + gap) / 2, top, cellWidth, cellHeight, gap };
}

/** Null if bricks would be under a pixel in size, above the field, or in the way of the waiting ball. */
export function wallGrid(placement: Placement, rows: number, columns: number): Grid | null {
  const { classic, width, height, ballSize } = placement;
  const totalRows = placement.totalRows ?? defaultTotalRows(rows);
  const startRow = placement.startRow ?? totalRows - rows;
  const cellHeight = classic ? Math.floor(height / totalRows) : height / totalRows;
  // The default gap gives way in a crowded wall.
  const spacing =
    placement.spacing ?? Math.min(DEFAULT_SPACING, Math.floor(Math.min(cellHeight, width / columns) / 3));
  // The article insets each side by half the spacing, at least 1, and leaves the width's remainder empty.
  const inset = classic ? Math.max(1, spacing >> 1) : spacing >> 1;
  const gap = classic ? 2 * inset : spacing;
  const cellWidth = classic ? Math.floor(width / columns) : (width - gap) / columns;
  const highestRow = startRow + rows - 1;
  const top = height - cellHeight * highestRow + inset;
  const fits =
    Math.min(cellWidth, cellHeight) >= gap + 1 &&
    highestRow <= totalRows &&
    top + rows * cellHeight - gap <= height - 2 * PAD_HEIGHT - ballSize;
  return fits ? { left: classic ? inset : gap, top: Math.max(top, 0), cellWidth, cellHeight, gap } : null;
}
