import type { Pixbuf } from 'gdk-elements/gdk';

const MAX_UNDO_BYTES = 128 * 2 ** 20;

const isSame = (a: Pixbuf, b: Pixbuf): boolean =>
  a.width === b.width && a.height === b.height && a.data.every((byte, i) => byte === b.data[i]);

export interface Version {
  picture: Pixbuf;
  /** The name of the picture's file, without the extension. */
  name: string;
}

/** The undo history. A picture in it is never modified, because each edit creates a new picture. */
export class PictureHistory {
  now: Version;
  readonly past: Version[] = [];
  readonly future: Version[] = [];

  constructor(first: Version) {
    this.now = first;
  }

  commit(next: Version): void {
    if (next.name === this.now.name && isSame(next.picture, this.now.picture)) return;
    this.past.push(this.now);
    this.now = next;
    this.future.length = 0;
    while (this.past.reduce((sum, version) => sum + version.picture.data.length, 0) > MAX_UNDO_BYTES)
      this.past.shift();
  }

  undo(): void {
    this.#step(this.past, this.future);
  }

  redo(): void {
    this.#step(this.future, this.past);
  }

  #step(from: Version[], to: Version[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.now);
    this.now = next;
  }
}
