import type { PowerUp } from '../../breakout/power-ups/names.js';
import type { Upgrade } from '../../breakout/quest/upgrades.js';
import type { GameEvent } from '../../breakout/world.js';

/** Input that comes this soon after a message appears was meant for the game, not for the message. */
const LATE_INPUT_MS = 700;

/** What the messages of one game need to know beyond the rules' own state. */
export class MessageState {
  #waitReason: GameEvent | null = null;
  #toast: { name: PowerUp | Upgrade } | null = null;
  #selected: number | null = null;
  #shownAtMs = -Infinity;

  /** The event after which the ball waits for a launch. It is null in a new or a restored game. */
  get waitReason(): GameEvent | null {
    return this.#waitReason;
  }

  /** The last power-up that this ball's pad caught, or the upgrade that a demo or a replay took. */
  get toast(): { name: PowerUp | Upgrade } | null {
    return this.#toast;
  }

  /** The index of the message's button that the player has moved to, if they have moved. */
  get selected(): number | null {
    return this.#selected;
  }

  get ignoresInput(): boolean {
    return performance.now() - this.#shownAtMs < LATE_INPUT_MS;
  }

  /** Call this when a message appears, perhaps under a click that was meant for something else. */
  ignoreLateInput(): void {
    this.#shownAtMs = performance.now();
  }

  select(index: number | null): void {
    this.#selected = index;
  }

  /** Call this when the player has shown that they have seen the message. */
  acceptInput(): void {
    this.#shownAtMs = -Infinity;
  }

  handleEvent(event: GameEvent, isHuman: boolean): void {
    const { type } = event;
    if (type === 'power-up') this.#toast = { name: event.powerUp };
    if (type === 'upgrade' && !isHuman) this.#toast = { name: event.upgrade };
    if (type === 'game-resume' && !isHuman) this.#selected = null;
    if (type === 'upgrade') this.#waitReason = event;
    if (type === 'ball-lost' || type === 'level-complete') {
      this.#waitReason = event;
      this.#toast = this.#selected = null;
    }
    if (isHuman && (type === 'game-over' || type === 'level-complete' || type === 'game-resume'))
      this.ignoreLateInput();
  }
}
