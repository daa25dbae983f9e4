import type { Happening } from '../../breakout/world.js';
import type { PageConfig } from '../config/page-config.js';
import { pageDefaults, type VisitorPreferences } from '../config/visitor-preferences.js';
import { Store } from '../storage/store.js';
import { optionsFor, type Size } from './field-options.js';
import { RunningGame } from './running-game.js';
import { termsAfter, termsOf, type Terms } from './terms.js';

export interface SeriesHost {
  config(): PageConfig;
  /** Something happened in `running`, which a handler of an earlier event may have replaced by now. */
  hear(happening: Happening, running: RunningGame): void;
  /** The room for the field, or null while the element is not laid out. */
  box(): Size | null;
  prefersStillness(): boolean;
  /** What the overlay shows may have changed. */
  changed(): void;
}

interface Standing {
  /** For the next game. */
  terms: Terms;
  running: RunningGame;
  /** That of the terms which `running` began under. */
  signature: string;
  /** The box whose shape `running` took. */
  box: Size | null;
}

/** The games that one element plays, one after another, and what a visitor or a page can ask of them. */
export class GameSeries {
  isMenuOpen = false;
  readonly #host: SeriesHost;
  #inForce: Standing | null = null;
  /** What `applyConfig` would bring into force, kept so that it takes the very game that a page has read. */
  #preview: Standing | null = null;
  #wasTakenOver = false;

  constructor(host: SeriesHost) {
    this.#host = host;
  }

  /** The game for the page's present configuration. Reading it ends no game, and stores nothing. */
  get current(): RunningGame {
    return this.#standing().running;
  }

  get preferences(): VisitorPreferences {
    const { config, chosen } = this.#standing().terms;
    return { ...pageDefaults(config), ...chosen };
  }

  /** The visitor chose other rules in the middle of a game, which keeps its own. */
  get hasRulesWaiting(): boolean {
    const { terms, signature } = this.#standing();
    return terms.signature !== signature;
  }

  /** The one step that brings the page's changes into force. Other rules end the game, and begin another. */
  applyConfig(): RunningGame {
    const standing = this.#standing();
    if (standing !== this.#inForce) this.#enforce(standing);
    return standing.running;
  }

  choose(choice: Partial<VisitorPreferences>): void {
    const { isInProgress } = this.applyConfig();
    const standing = this.#standing();
    const { config, store, chosen, signature } = standing.terms;
    const terms = termsOf(config, store, { ...chosen, ...choice });
    store.savePreferences(choice);
    this.#enforce(
      terms.signature === signature || isInProgress ? { ...standing, terms } : this.#begin(terms),
    );
  }

  /** A new game, waiting for its first launch. */
  reset(): RunningGame {
    this.#enforce(this.#begin(this.#standing().terms));
    return this.current;
  }

  /** Under `height="auto"`, a game that has not begun gives way to one in the shape that the box has now. */
  reshape(): void {
    if (!this.#host.config().hasAutoHeight) return;
    const { game } = this.applyConfig();
    const box = !game.hasStarted && game.state === 'ready' && this.#host.box();
    const before = this.#standing().box;
    if (box && (box.width !== before?.width || box.height !== before.height)) this.reset();
  }

  /** Starts or ends an `attract` demo, after the visitor's wish for stillness may have changed. */
  followMotion(): void {
    const standing = this.#standing();
    if (standing.terms.config.attract) this.#enforce(standing);
  }

  /** As `reset`, and a game with `autoplay` or `attract` plays itself again. */
  rewind(): void {
    this.#wasTakenOver = false;
    this.reset();
  }

  /** Gets the ball moving, whatever the state. */
  start(): void {
    this.reshape();
    const running = this.applyConfig().game.state === 'game-over' ? this.reset() : this.current;
    const { game } = running;
    this.isMenuOpen = running.isHeld = false;
    game.resume();
    game.launch();
    this.#host.changed();
  }

  /** A person's own new game, waiting for its first launch. */
  resetForVisitor(): void {
    this.#wasTakenOver = true;
    this.isMenuOpen = false;
    this.reset();
  }

  /** Any input from a person: the autopilot lets go, and under `attract` their own game starts. */
  takeOver(): void {
    if (!this.applyConfig().isAutoplaying) return;
    if (this.#host.config().attract) {
      this.resetForVisitor();
      return this.start();
    }
    this.#wasTakenOver = true;
    this.current.isAutoplaying = false;
    this.#host.changed();
  }

  /** Space, a click or a tap: the obvious next thing. */
  act(): void {
    this.takeOver();
    const { game, hasJustEnded } = this.current;
    if (this.isMenuOpen) this.toggleMenu();
    else if (hasJustEnded) return;
    else if (game.state === 'game-over') this.reset();
    else if (game.state === 'paused') game.resume();
    else game.launch();
  }

  /** False if there was nothing to pause, resume or close. */
  togglePause(): boolean {
    const { game, isUnderWay, isAutoplaying } = this.applyConfig();
    if (this.isMenuOpen) this.toggleMenu();
    else if (game.state === 'paused') game.resume();
    else if (isUnderWay || isAutoplaying) game.pause();
    else return false;
    return true;
  }

  toggleMenu(): void {
    const { game, isAutoplaying } = this.applyConfig();
    this.isMenuOpen = !this.isMenuOpen;
    if (!this.isMenuOpen) game.resume();
    else if (game.state === 'playing' || isAutoplaying) game.pause();
    else game.stop();
    this.#host.changed();
  }

  /** The player's attention has left: nothing may go on without them. */
  interrupt(): void {
    const current = this.#inForce?.running;
    if (!current || current.isAutoplaying) return;
    if (current.game.state === 'playing') current.game.pause();
    current.game.stop();
  }

  #standing(): Standing {
    const config = this.#host.config();
    const [inForce, preview] = [this.#inForce, this.#preview];
    if (inForce?.terms.config === config) return inForce;
    if (preview?.terms.config === config) return preview;
    const known = [inForce, preview];
    const store = known.find((each) => each?.terms.store.key === config.storageKey)?.terms.store;
    const terms = termsAfter(inForce?.terms ?? null, config, store ?? new Store(config.storageKey));
    const alike = known.find((each) => each?.terms.signature === terms.signature);
    this.#preview = alike ? { ...alike, terms } : this.#begin(terms);
    this.#forget(preview);
    return this.#preview;
  }

  #begin(terms: Terms): Standing {
    const box = terms.config.hasAutoHeight ? this.#host.box() : null;
    const running = new RunningGame(optionsFor(terms, box), terms, this.#inForce?.running ?? null);
    running.game.listener = (happening) => {
      // A page may play the game that it has read before the element's next update.
      if (running === this.#preview?.running) this.applyConfig();
      running.hear(happening);
      if (happening.type === 'game-resume' || happening.type === 'game-start')
        this.isMenuOpen &&= running.isAutoplaying;
      this.#host.hear(happening, running);
    };
    return { terms, running, signature: terms.signature, box };
  }

  #enforce(standing: Standing): void {
    const [before, preview] = [this.#inForce, this.#preview];
    const { autoplay, attract } = standing.terms.config;
    const { running } = standing;
    const wasAttracting = before?.running === running && running.isAutoplaying && before.terms.config.attract;
    [this.#inForce, this.#preview] = [standing, null];
    this.#forget(before);
    this.#forget(preview);
    if (autoplay !== before?.terms.config.autoplay || attract !== before.terms.config.attract)
      this.#wasTakenOver = false;
    // An `attract` demo never takes a person's game, and never leaves its own to one.
    if (attract && running.game.hasStarted && !running.isAutoplaying) this.#wasTakenOver = true;
    running.isAutoplaying = !this.#wasTakenOver && (attract ? !this.#host.prefersStillness() : autoplay);
    if (wasAttracting && !running.isAutoplaying) this.reset();
    this.#host.changed();
  }

  /** Ends a game that is neither in force nor about to be. */
  #forget(standing: Standing | null): void {
    if (!standing) return;
    const { running } = standing;
    if (running === this.#inForce?.running || running === this.#preview?.running) return;
    running.saveScore();
    running.game.listener = null;
  }
}
