import type { ReactiveController, ReactiveElement } from 'lit';
import type { Happening } from '../breakout/world.js';
import type { GdkDrawingArea } from '../gdk-drawing-area/gdk-drawing-area.js';
import type { Match } from './match.js';
import type { Setup } from './setup.js';
import { PaletteController } from './view/palette.js';
import type { Look } from './view/sprites.js';
import { View } from './view/view.js';

export interface StageHost {
  match(): Match;
  setup(): Setup;
  /** The picture is out of date. */
  wake(): void;
}

/** Shows the current match in the drawing area, in the look that the page asks for. */
export class StageController implements ReactiveController {
  readonly palette: PaletteController;
  area: GdkDrawingArea | null = null;
  readonly #element: ReactiveElement;
  readonly #host: StageHost;
  #view: View | null = null;
  #shownMatch: Match | null = null;
  #reducedMotion: MediaQueryList | null = null;

  constructor(element: ReactiveElement, host: StageHost) {
    this.#element = element;
    this.#host = host;
    this.palette = new PaletteController(element, host.wake);
    element.addController(this);
  }

  hostUpdated(): void {
    const { width, height } = this.#host.setup().settings;
    if (!this.area) this.#findArea();
    // Set by script, since a strict page forbids style attributes.
    this.area?.parentElement?.style.setProperty('--_tallness', `${height / width}`);
  }

  #findArea(): void {
    this.area = this.#element.renderRoot.querySelector('gdk-drawing-area');
    this.area?.addEventListener('expose', ({ detail }) => {
      this.#view?.invalidate(detail.area);
      this.#draw();
    });
  }

  hear(happening: Happening): void {
    this.#reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)');
    this.#view?.hear(happening, !this.#view.look.classic && !this.#reducedMotion.matches);
  }

  /** Draws one frame and puts it on the screen. True while sparks still fly. */
  show(elapsedMs: number): boolean {
    const isPaused = this.#host.match().game.state === 'paused';
    if (!isPaused) this.#view?.sparks.advance(elapsedMs);
    this.#draw();
    this.area?.processUpdates();
    return !isPaused && !!this.#view?.sparks.areFlying;
  }

  #draw(): void {
    if (!this.area?.isConnected) return;
    const match = this.#host.match();
    const { ballSprite, padSprite, settings } = this.#host.setup();
    const isNewMatch = match !== this.#shownMatch;
    if (isNewMatch) this.palette.recheck();
    const look: Look = {
      palette: this.palette.current,
      classic: settings.mode === 'classic',
      ballSprite,
      padSprite,
    };
    const shown = this.#view?.look;
    const isSameLook =
      shown && (Object.keys(look) as (keyof Look)[]).every((key) => look[key] === shown[key]);
    if (!this.#view || !isSameLook || isNewMatch) this.#view = new View(this.area.window, look);
    this.#shownMatch = match;
    this.#view.draw(match.game.world, match.blend);
  }
}
