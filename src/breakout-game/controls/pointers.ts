/** Decides which of several pointers steers the pad: the finger that has been on the field longest. */
export class Pointers {
  #down: number[] = [];

  press({ pointerId, pointerType, isPrimary }: PointerEvent): void {
    if (pointerType === 'mouse') return;
    // A primary finger is the only one on the screen, so any others in the list are left from missed releases.
    this.#down = isPrimary && pointerType === 'touch' ? [pointerId] : [...this.#down, pointerId];
  }

  readonly release = ({ pointerId }: PointerEvent): void => {
    this.#down = this.#down.filter((id) => id !== pointerId);
  };

  canSteer({ pointerId, pointerType }: PointerEvent): boolean {
    return pointerType === 'mouse' || !this.#down.length || this.#down[0] === pointerId;
  }
}
