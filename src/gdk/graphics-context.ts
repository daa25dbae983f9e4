import { refuse } from './arguments.js';
import type { Fill, GCFunction, GCState } from './pixels/gc-state.js';
import type { Depth } from './pixels/words.js';

/**
 * The type under which a drawable's methods accept a `GC`. The `GC` class imports `Drawable`, so `Drawable` uses
 * this interface to avoid an import cycle.
 */
export interface GraphicsContext {
  /** @internal */
  readonly state: GCState;
  setFunction(name: GCFunction): void;
  setFill(fill: Fill): void;
}

/** Checks that the argument called `name` is a graphics context for `depth`, and returns its values. */
export function stateOf(gc: GraphicsContext, name: string, depth: Depth): GCState {
  const state = gc?.state ?? refuse(name, 'a GC', gc);
  if (state.depth !== depth) refuse(`${name}'s depth`, `${depth}`, state.depth, RangeError);
  return state;
}
