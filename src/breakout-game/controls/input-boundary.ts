/** A key, a pointer, the mouse or the touch screen sends a sequence of events: one start, any others, one end. */
const STARTS = ['keydown', 'pointerdown', 'mousedown', 'touchstart'];
const ENDS = ['keyup', 'pointerup', 'pointercancel', 'mouseup'];
const MOVES = ['pointermove', 'mousemove'];
/** Touch events always go to the element where the touch began, so their end needs no special care. */
const OTHERS = ['keypress', 'touchmove', 'touchend', 'touchcancel'];
/** These belong to no sequence. */
const SINGLES = ['click', 'dblclick', 'contextmenu'];

/** Names the sequence that an event belongs to. */
function sequenceOf({ type, code, pointerId }: Event & Partial<KeyboardEvent & PointerEvent>): unknown {
  return code ?? pointerId ?? type.slice(0, 'mouse'.length);
}

/**
 * Stops the input that the game uses at the element, so that a slide show, a carousel or a dialog around the game
 * does not act on it too. Listeners on the element itself still receive it.
 *
 * The page gets either a whole sequence or none of it. A library that saw a press but no release would go on dragging.
 */
export class InputBoundary {
  readonly #usedEvents = new WeakSet<Event>();
  readonly #usedSequences = new Set<unknown>();

  listen(element: HTMLElement, signal: AbortSignal): void {
    for (const type of [...STARTS, ...ENDS, ...MOVES, ...OTHERS, ...SINGLES])
      element.addEventListener(type, this.#stopIfUsed, { signal, passive: true });
  }

  /** Call this before the event reaches the element. If it starts a sequence, the rest of that is stopped too. */
  markUsed(event: Event): void {
    this.#usedEvents.add(event);
  }

  readonly #stopIfUsed = (event: Event): void => {
    const { type } = event;
    const sequences = this.#usedSequences;
    const sequence = sequenceOf(event);
    const isUsed = this.#usedEvents.has(event);
    // A move with no button down means that the button was released outside the element.
    const isHover = MOVES.includes(type) && !(event as MouseEvent).buttons;
    if (STARTS.includes(type) || isHover) sequences.delete(sequence);
    if (STARTS.includes(type) && isUsed) sequences.add(sequence);
    if (isUsed || (!SINGLES.includes(type) && sequences.has(sequence))) event.stopPropagation();
    if (ENDS.includes(type)) sequences.delete(sequence);
  };
}
