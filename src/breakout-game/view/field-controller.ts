import type { ReactiveController, ReactiveElement } from 'lit';
import type { GameEvent } from '../../breakout/world.js';
import type { ExposeDetail } from '../../gdk-drawing-area/events.js';
import type { GdkDrawingArea } from '../../gdk-drawing-area/gdk-drawing-area.js';
import type { Size } from '../play/environment.js';
import type { RunningGame } from '../play/running-game.js';
import type { PageConfig } from '../config/page-config.js';
import { PaletteController } from './palette.js';
import type { Look } from './sprites.js';
import { FieldPainter } from './field-painter.js';

export interface FieldHost {
  current(): RunningGame;
  config(): PageConfig;
  prefersReducedMotion(): boolean;
  /** Asks for a frame, because the picture is out of date. */
  wake(): void;
}

/** Draws the current game in the drawing area, with the page's colours and sprites. */
export class FieldController implements ReactiveController {
  readonly palette: PaletteController;
  area: GdkDrawingArea | null = null;
  readonly #element: ReactiveElement;
  readonly #host: FieldHost;
  #painter: FieldPainter | null = null;
  #shownGame: RunningGame | null = null;

  constructor(element: ReactiveElement, host: FieldHost) {
    this.#element = element;
    this.#host = host;
    this.palette = new PaletteController(element, host.wake);
    element.addController(this);
  }

  hostConnected(): void {
    this.area?.addEventListener('expose', this.#repaint);
  }

  hostUpdated(): void {
    const { width, height } = this.#host.current().game.world.rules;
    if (!this.area) this.#findArea();
    // These are set by script, because a strict content security policy forbids style attributes.
    this.area?.parentElement?.style.setProperty('--_tallness', `${height / width}`);
    const sizer = this.#element.renderRoot.querySelector<HTMLElement>('.auto-sizer');
    sizer?.style.setProperty('--_width', `${this.#host.config().rules.width}px`);
  }

  /** The space for the field in CSS pixels, before any transform. It is null while the element is not laid out. */
  get box(): Size | null {
    const { clientWidth: width = 0, clientHeight: height = 0 } = this.area ?? {};
    return width && height ? { width, height } : null;
  }

  #findArea(): void {
    this.area = this.#element.renderRoot.querySelector('gdk-drawing-area');
    this.area?.addEventListener('expose', this.#repaint);
  }

  readonly #repaint = ({ detail }: CustomEvent<ExposeDetail>): void => {
    this.#painter?.invalidate(detail.area);
    this.#draw();
  };

  handleEvent(event: GameEvent): void {
    this.#painter?.handleEvent(event, !this.#painter.look.classic && !this.#host.prefersReducedMotion());
  }

  /** Draws one frame and puts it on the screen. Returns true while effects are still running. */
  show(elapsedMs: number): boolean {
    const isPaused = this.#host.current().game.state === 'paused';
    if (!isPaused) this.#painter?.effects.advance(elapsedMs);
    // The area's first `expose` draws the whole field. Drawing before it would do that work twice.
    if (!this.#painter) this.area?.processUpdates();
    this.#draw();
    this.area?.processUpdates();
    return !isPaused && !!this.#painter?.effects.isRunning;
  }

  #draw(): void {
    if (!this.area?.isConnected) return;
    const current = this.#host.current();
    const { ballSprite, padSprite } = this.#host.config();
    const isNewGame = current !== this.#shownGame;
    if (isNewGame) this.palette.recheck();
    const look: Look = {
      palette: this.palette.current,
      classic: current.game.world.rules.mode === 'classic',
      ballSprite,
      padSprite,
    };
    const shown = this.#painter?.look;
    const isSameLook =
      shown && (Object.keys(look) as (keyof Look)[]).every((key) => look[key] === shown[key]);
    if (!this.#painter || !isSameLook || isNewGame)
      this.#painter = new FieldPainter(this.area.window, current.game.world.rules, look);
    this.#shownGame = current;
    this.#painter.draw(current.game.world, current.blend, current.shownPad);
  }
}
