/** Says which of several pointers leads the pad: the finger that has been on the field longest. */
export class Pointers {
  #down: number[] = [];

  press({ pointerId, pointerType, isPrimary }: PointerEvent): void {
    if (pointerType === 'mouse') return;
    // A primary finger is the only one on the screen, whatever release was missed.
    this.#down = isPrimary && pointerType === 'touch' ? [pointerId] : [...this.#down, pointerId];
  }

  readonly release = ({ pointerId }: PointerEvent): void => {
    this.#down = this.#down.filter((id) => id !== pointerId);
  };

  leads({ pointerId, pointerType }: PointerEvent): boolean {
    return pointerType === 'mouse' || !this.#down.length || this.#down[0] === pointerId;
  }
}
