import type { Point, Rectangle } from 'gdk-elements/gdk';

/** The width and height of a random scene. */
export const SIZE = 96;

/** Generates random numbers and shapes. The same seed always gives the same sequence. */
export class Random {
  #state = 2166136261;

  constructor(seed: string) {
    for (const character of seed) this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 16777619);
  }

  int(low: number, high: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 2246822519);
    return low + (((mixed ^ (mixed >>> 13)) >>> 0) % (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  many<T>(count: number, make: (index: number) => T): T[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }

  /** A coordinate in the scene or a little outside. */
  at(): number {
    return this.int(-12, SIZE + 12);
  }

  points(min: number, max: number): Point[] {
    return this.many(this.int(min, max), () => ({ x: this.at(), y: this.at() }));
  }

  /** Returns x, y, width and height. The box is often tiny or square. */
  box(): number[] {
    const side = (): number => (this.int(0, 4) ? this.int(4, 80) : this.int(0, 4));
    const width = side();
    return [this.int(-10, 50), this.int(-10, 50), width, this.int(0, 2) ? side() : width];
  }

  rectangle(): Rectangle {
    const [x, y, width, height] = this.box();
    return { x, y, width, height };
  }

  color(): string {
    return `#${this.many(3, () => this.int(16, 255).toString(16)).join('')}`;
  }

  bytes(count: number): { bytes: number[] } {
    return { bytes: this.many(count, () => this.int(0, 255)) };
  }

  angles(): number[] {
    return this.pick([
      [0, 360 * 64],
      [this.int(-8, 8) * 45 * 64, this.int(-8, 8) * 45 * 64],
      [this.int(-23040, 23040), this.int(-23040, 23040)],
      [this.int(0, 359) * 64, this.int(1, 359) * 64],
    ]);
  }

  /** Returns the two ends of a line. The line is often horizontal, vertical, diagonal or very short. */
  ends(): number[] {
    const [x, y, length] = [this.at(), this.at(), this.int(-60, 60)];
    return this.pick([
      ...this.many(3, () => [x, y, this.at(), this.at()]),
      [x, y, x + length, y],
      [x, y, x, y + length],
      [x, y, x + length, y + this.pick([length, -length])],
      [x, y, x + this.int(-2, 2), y + this.int(-2, 2)],
    ]);
  }
}
