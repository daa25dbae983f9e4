import { Breakout } from '../../breakout/breakout.js';
import type { Happening } from '../../breakout/world.js';
import type { PageConfig } from '../config/page-config.js';
import { pageDefaults, type VisitorPreferences } from '../config/visitor-preferences.js';
import { today } from '../storage/score-key.js';
import { Store } from '../storage/store.js';
import { optionsFor, type Circumstances, type Size } from './circumstances.js';
import { RunningGame } from './running-game.js';
import { Screening } from './screening.js';
import { termsAfter, termsOf, type Terms } from './terms.js';

export interface SeriesHost {
  config(): PageConfig;
  /** Something happened in `running`, which a handler of an earlier event may have replaced by now. */
  hear(happening: Happening, running: RunningGame): void;
  /** The room for the field, or null while the element is not laid out. */
  box(): Size | null;
  /** The level text of the page's image, or nothing. */
  wall(): string;
  prefersStillness(): boolean;
  /** What the overlay shows may have changed. */
  changed(): void;
}

interface Standing {
  /** For the next game. */
  terms: Terms;
  running: RunningGame;
  /** A person's game, which waits while `running` is a replay. */
  aside?: RunningGame;
}

/** The games that one element plays, one after another. */
export class GameSeries {
  isMenuOpen = false;
  /** While a saved game is being brought back: whether it is then to start. */
  restoring: { thenStarts: boolean } | null = null;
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

  /** The visitor's own game, also while a replay is shown in its place. */
  get own(): RunningGame {
    return this.#standing().aside ?? this.current;
  }

  /** For the next game. */
  get terms(): Terms {
    return this.#standing().terms;
  }

  /** As they are now. */
  get circumstances(): Circumstances {
    const { hasAutoHeight, daily } = this.#host.config();
    return {
      box: hasAutoHeight ? this.#host.box() : null,
      wall: this.#host.wall(),
      day: daily ? today() : '',
    };
  }

  get preferences(): VisitorPreferences {
    const { config, chosen } = this.terms;
    return { ...pageDefaults(config), ...chosen };
  }

  /** The visitor chose other rules in the middle of a game, which keeps its own. */
  get hasRulesWaiting(): boolean {
    return this.terms.signature !== this.current.terms.signature;
  }

  /** The one step that brings the page's changes into force. Other rules end the game, and begin another. */
  applyConfig(): RunningGame {
    const standing = this.#standing();
    if (standing !== this.#inForce) this.#enforce(standing);
    return standing.running;
  }

  choose(choice: Partial<VisitorPreferences>): void {
    const { isInProgress, screening } = this.applyConfig();
    const standing = this.#standing();
    const { config, store, chosen, signature } = standing.terms;
    const terms = termsOf(config, store, { ...chosen, ...choice });
    store.savePreferences(choice);
    this.#enforce(
      terms.signature === signature || isInProgress || screening
        ? { ...standing, terms }
        : this.#begin(terms),
    );
  }

  /** A new game, waiting for its first launch. */
  reset(): RunningGame {
    this.#enforce(this.#begin(this.terms));
    return this.current;
  }

  /** A game that has not begun gives way to one for today's circumstances, and so does a demo for a new wall. */
  catchUp(): void {
    const { game, circumstances, isAutoplaying, screening } = this.applyConfig();
    const now = this.circumstances;
    const hasChanged =
      JSON.stringify({ ...now, box: now.box ?? circumstances.box }) !== JSON.stringify(circumstances);
    const isFresh = !game.hasStarted && game.state === 'ready';
    if (!screening && (isFresh ? hasChanged : isAutoplaying && now.wall !== circumstances.wall)) this.reset();
  }

  /** Throws a `ReplayError`, and then changes nothing. */
  watch(replay: string): void {
    const screening = new Screening(replay);
    this.applyConfig();
    const aside = this.own.isInProgress ? this.own : undefined;
    aside?.game.pause();
    const running = this.#run(screening.game, this.terms, this.circumstances);
    running.screening = screening;
    this.isMenuOpen = false;
    this.#enforce({ terms: this.terms, running, aside });
  }

  stopWatching(): void {
    const { terms, aside } = this.#standing();
    if (aside) this.#enforce({ terms, running: aside });
    else this.resetForVisitor();
  }

  /** Puts a saved game, paused, in the place of the visitor's own. `began` are the terms that it began under. */
  restore(game: Breakout, began: Terms): void {
    this.applyConfig();
    const { config, store, chosen } = this.terms;
    game.pause();
    game.stop();
    const running = this.#run(game, began, this.circumstances);
    running.isRestored = this.#wasTakenOver = true;
    const terms = termsOf(config, store, { ...chosen, mode: game.world.rules.mode });
    this.#enforce(
      this.current.screening ? { terms, running: this.current, aside: running } : { terms, running },
    );
  }

  /** Starts or ends an `attract` demo, after the visitor's wish for stillness may have changed. */
  followMotion(): void {
    const standing = this.#standing();
    if (standing.terms.config.attract) this.#enforce(standing);
  }

  /** As `reset`, and a game with `autoplay` or `attract` plays itself again. */
  rewind(): void {
    this.restoring = null;
    this.#wasTakenOver = false;
    this.reset();
  }

  /** Gets the ball moving, whatever the state. */
  start(): void {
    if (this.restoring && !this.current.screening) return void (this.restoring.thenStarts = true);
    if (this.applyConfig().screening?.hasEnded) this.stopWatching();
    this.catchUp();
    const running = this.current.game.state === 'game-over' ? this.reset() : this.current;
    const { game } = running;
    this.isMenuOpen = running.isHeld = false;
    game.resume();
    if (!running.screening) game.launch();
    this.#host.changed();
  }

  pause(): void {
    if (this.restoring) this.restoring.thenStarts = false;
    this.current.game.pause();
  }

  /** A person's own new game, waiting for its first launch. */
  resetForVisitor(): void {
    this.#wasTakenOver = true;
    this.isMenuOpen = false;
    this.reset();
  }

  /** Any input from a person: the autopilot lets go, and under `attract` their own game starts. */
  takeOver(): void {
    if (!this.applyConfig().isAutoplaying || this.current.screening || this.restoring) return;
    if (this.#host.config().attract) {
      this.resetForVisitor();
      return this.start();
    }
    this.#wasTakenOver = true;
    this.current.isAutoplaying = false;
    this.#host.changed();
  }

  toggleMenu(): void {
    const { game, isAutoplaying } = this.applyConfig();
    this.isMenuOpen = !this.isMenuOpen;
    if (game.offers.length) this.current.ignoreLateInput();
    if (!this.isMenuOpen) game.resume();
    else if (game.state === 'playing' || isAutoplaying) game.pause();
    else game.stop();
    this.#host.changed();
  }

  /** What the overlay shows may have changed. */
  changed(): void {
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
    const { circumstances } = this;
    return {
      terms,
      running: this.#run(new Breakout(optionsFor(terms, circumstances)), terms, circumstances),
    };
  }

  #run(game: Breakout, terms: Terms, circumstances: Circumstances): RunningGame {
    const running = new RunningGame(game, terms, circumstances, this.#inForce?.running ?? null);
    running.game.listener = (happening) => {
      // A page may play the game that it has read before the element's next update.
      if (running === this.#preview?.running) this.applyConfig();
      running.hear(happening);
      if (happening.type === 'game-resume' || happening.type === 'game-start')
        this.isMenuOpen &&= running.isAutoplaying;
      this.#host.hear(happening, running);
    };
    return running;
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
    if ([this.#inForce?.running, this.#inForce?.aside, this.#preview?.running].includes(running)) return;
    running.saveScore();
    running.game.listener = null;
  }
}
