import type { Fill, GCFunction, GCState } from './pixels/gc-state.js';

/** A `GC`, as a drawable's methods take it. `GC` names `Drawable`, so `Drawable` cannot name it back. */
export interface GraphicsContext {
  /** @internal */
  readonly state: GCState;
  setFunction(name: GCFunction): void;
  setFill(fill: Fill): void;
}
