import { PAD_HEIGHT } from '../measures.js';

/**
 * Where the cells of a wall lie. Their size may be fractional. A brick covers the whole pixels of its cell, except
 * for `gap` pixels at the right and at the bottom.
 */
export interface Grid {
  left: number;
  top: number;
  cellWidth: number;
  cellHeight: number;
  gap: number;
}

/** The settings that position a wall. Those that are absent are derived from the size of the wall. */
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

/** The cell size for a text or an image. It leaves one cell free at each side, and the lower half of the field. */
export function squareCellSize(
  field: { width: number; height: number },
  rows: number,
  columns: number,
): number {
  return Math.floor(Math.min(field.width / (columns + 2), field.height / 2 / (rows + 1)));
}

/** The grid of square cells for a text or an image. Returns null if the cells would be smaller than a pixel. */
export function squareGrid(placement: Placement, rows: number, columns: number): Grid | null {
  const cell = squareCellSize(placement, rows, columns);
  if (!cell) return null;
  // Letters are hard to read when the gaps between their bricks are wide.
  const gap = Math.min(placement.spacing ?? DEFAULT_SPACING, Math.floor(cell / 6));
  return {
    left: (placement.width - cell * columns + gap) >> 1,
    top: (placement.height / 2 - cell * (rows - 1)) >> 1,
    cellWidth: cell,
    cellHeight: cell,
    gap,
  };
}

/** The fractions of the field's width and height that a quest picture may fill, and the fraction left above it. */
export const PICTURE_AREA = { across: 0.9, down: 0.46, above: 0.06 };

/**
 * Centres a quest picture in the upper half of the field. The cells stretch to fill that area, but only so far that
 * the picture stays recognisable.
 */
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

/**
 * The grid of an ordinary wall. Returns null if the bricks would be smaller than a pixel, lie above the field, or
 * touch the waiting ball.
 */
export function wallGrid(placement: Placement, rows: number, columns: number): Grid | null {
  const { classic, width, height, ballSize } = placement;
  const totalRows = placement.totalRows ?? defaultTotalRows(rows);
  const startRow = placement.startRow ?? totalRows - rows;
  const cellHeight = classic ? Math.floor(height / totalRows) : height / totalRows;
  // The default gap shrinks when the cells are small.
  const spacing =
    placement.spacing ?? Math.min(DEFAULT_SPACING, Math.floor(Math.min(cellHeight, width / columns) / 3));
  // The article insets each side of a brick by half the spacing, but at least by 1. It leaves the pixels that
  // remain at the right empty.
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
