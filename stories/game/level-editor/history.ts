/** The level text, and which of its levels is on the board. */
export interface Step {
  text: string;
  level: number;
}

/** Keeps earlier and later versions for undo and redo. */
export class Steps {
  readonly #steps: Step[];
  #index = 0;
  #gesture: unknown;

  constructor(first: Step) {
    this.#steps = [first];
  }

  get now(): Step {
    return this.#steps[this.#index];
  }

  /** Changes in a row that have the same `gesture`, such as those of one stroke, make one undo step. */
  add(step: Step, gesture: unknown = {}): void {
    if (step.text === this.now.text) return;
    if (gesture !== this.#gesture) this.#index++;
    this.#gesture = gesture;
    this.#steps.splice(this.#index, Infinity, step);
  }

  canGo(by: number): boolean {
    return this.#index + by in this.#steps;
  }

  go(by: number): void {
    if (this.canGo(by)) this.#index += by;
    this.#gesture = undefined;
  }
}
