// Gzip finds repetitions only within 32 kB, and near ones cost fewer bits. So a script is smaller when similar code
// lies close together. This file sorts the top-level declarations of a minified script to achieve that.
import { findDeclarations } from './find-declarations.mjs';

/** Two declarations are similar if they share pieces of text of this length. */
const PIECE_LENGTH = 4;
/** A piece that is in this many declarations is always close by, whatever the order. */
const COMMON_PIECE_COUNT = 150;
const WINDOW_BYTES = 32_000;
/** The extra bits that a piece costs when gzip has to write it out again. */
const MISS_BITS = 6;
/** Each pass takes a second or two, and later passes gain little. */
const PASSES = 3;

const BITS_BY_GAP = Float64Array.from({ length: WINDOW_BYTES }, (_, gap) =>
  Math.log2((gap + 64) / WINDOW_BYTES),
);

/** Estimates the cost of a piece that last occurred `gap` bytes earlier. */
const bitsFor = (gap) => (gap < WINDOW_BYTES ? BITS_BY_GAP[gap] : MISS_BITS);

/** Gives each declaration its `pieces`: where it first and last has each one, and which other declarations have it. */
function findSharedPieces(declarations) {
  const usesByPiece = new Map();
  for (const declaration of declarations) {
    declaration.pieces = [];
    for (let at = 0; at + PIECE_LENGTH <= declaration.text.length; at++) {
      const piece = declaration.text.slice(at, at + PIECE_LENGTH);
      const uses = usesByPiece.get(piece) ?? usesByPiece.set(piece, []).get(piece);
      if (uses.at(-1)?.declaration === declaration) uses.at(-1).last = at;
      else uses.push({ declaration, first: at, last: at, uses });
    }
  }
  for (const uses of usesByPiece.values()) {
    if (uses.length > 1 && uses.length < COMMON_PIECE_COUNT)
      for (const use of uses) use.declaration.pieces.push(use);
  }
}

/** Builds a first order, by always appending the declaration that is most like the last few. */
function chainBySimilarity(declarations) {
  const placed = new Set();
  for (const each of declarations) each.likeness = 0;
  while (placed.size < declarations.length) {
    let [next, nextScore] = [null, -1];
    for (const each of declarations) {
      // Without the division, long declarations would always win.
      const score = each.likeness / each.text.length ** 0.85;
      if (score > nextScore && !placed.has(each) && each.needs.every((needed) => placed.has(needed)))
        [next, nextScore] = [each, score];
    }
    placed.add(next);
    for (const each of declarations) each.likeness *= Math.exp(-next.text.length / WINDOW_BYTES);
    // A rare piece counts for more than a common one.
    for (const { uses } of next.pieces)
      for (const { declaration } of uses) declaration.likeness += (uses.length - 1) ** -0.8;
  }
  return [...placed];
}

/** Inserts `declaration` into `order` at the allowed place where its pieces cost least. */
function insert(order, declaration) {
  const offsets = [0];
  for (const [index, each] of order.entries()) {
    each.index = index;
    offsets.push(offsets[index] + each.text.length);
  }
  const earliest = Math.max(0, ...declaration.needs.map(({ index }) => index + 1));
  const dependent = order.find(({ needs }) => needs.includes(declaration));
  const latest = dependent?.index ?? order.length;
  const costs = new Float64Array(order.length + 1);
  for (const { first, last, uses } of declaration.pieces) {
    const others = uses
      .filter((use) => use.declaration !== declaration)
      .sort((a, b) => a.declaration.index - b.declaration.index);
    for (let gap = 0; gap <= others.length; gap++) {
      const [before, after] = [others[gap - 1], others[gap]];
      const start = before ? offsets[before.declaration.index] + before.last : -WINDOW_BYTES;
      const end = after ? offsets[after.declaration.index] + after.first : offsets.at(-1) + WINDOW_BYTES;
      const rest = declaration.text.length - last;
      const oldBits = bitsFor(end - start);
      const lastPlace = Math.min(latest, after?.declaration.index ?? latest);
      for (let place = Math.max(earliest, (before?.declaration.index ?? -1) + 1); place <= lastPlace; place++)
        costs[place] +=
          bitsFor(offsets[place] + first - start) + bitsFor(end + rest - offsets[place]) - oldBits;
    }
  }
  const allowed = costs.subarray(earliest, latest + 1);
  order.splice(earliest + allowed.indexOf(Math.min(...allowed)), 0, declaration);
}

/**
 * Returns several scripts that do the same as `source`, which must be one immediately invoked function. The costs
 * here are only estimates, so the caller should measure which script is the smallest.
 */
export function orderDeclarations(source) {
  const declarations = findDeclarations(source);
  findSharedPieces(declarations);
  const longestFirst = declarations.toSorted((a, b) => b.text.length - a.text.length);
  const order = chainBySimilarity(declarations);
  return Array.from({ length: PASSES }, () => {
    for (const declaration of longestFirst) insert(order, order.splice(order.indexOf(declaration), 1)[0]);
    return `(function(){"use strict";${order.map(({ text }) => text).join('')}})()`;
  });
}
