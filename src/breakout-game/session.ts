import type { Breakout } from '../breakout/breakout.js';
import type { BreakoutOptions } from '../breakout/options.js';
import { settingsOf } from '../breakout/settings.js';
import type { Happening } from '../breakout/world.js';
import { Match } from './match.js';
import { optionsWith, pageDefaults, type Preferences } from './preferences.js';
import type { Setup } from './setup.js';
import { Store } from './store.js';

export interface SessionHost {
  setup(): Setup;
  /** Something happened in `game`, which a handler of an earlier event may have replaced by now. */
  hear(happening: Happening, game: Breakout): void;
  /** What the overlay shows may have changed. */
  changed(): void;
}

/** The games that one element plays, one after another, and what a visitor or a page can ask of them. */
export class Session {
  isMenuOpen = false;
  readonly #host: SessionHost;
  #setup: Setup | null = null;
  #store = new Store('');
  #chosen: Partial<Preferences> = {};
  #options: BreakoutOptions = {};
  /** The rules for the next game and of the present one, as text to compare. */
  #rules = '';
  #matchRules = '';
  #match: Match | null = null;
  #wasTakenOver = false;

  constructor(host: SessionHost) {
    this.#host = host;
  }

  /** The game for the page's present settings. Reading it is what brings them into force. */
  get match(): Match {
    const setup = this.#host.setup();
    if (setup !== this.#setup) this.#follow(setup);
    return this.#match ?? this.reset();
  }

  get preferences(): Preferences {
    return { ...pageDefaults(this.#host.setup()), ...this.#chosen };
  }

  /** The visitor chose other rules in the middle of a game, which keeps its own. */
  get hasRulesWaiting(): boolean {
    return this.#rules !== this.#matchRules;
  }

  choose(chosen: Partial<Preferences>): void {
    this.#chosen = { ...this.#chosen, ...chosen };
    this.#store.savePreferences(chosen);
    if (this.#takeRules(this.#host.setup()) && !this.#match?.isInProgress) this.#endMatch();
    this.#host.changed();
  }

  /** A new game, waiting for its first launch. */
  reset(): Match {
    const setup = this.#host.setup();
    if (setup !== this.#setup) this.#follow(setup);
    this.#endMatch();
    this.#matchRules = this.#rules;
    const match = (this.#match = new Match(this.#options, this.#store));
    match.isAutoplaying = setup.autoplay && !this.#wasTakenOver;
    match.game.listener = (happening) => {
      match.hear(happening);
      if (happening.type === 'game-resume' || happening.type === 'game-start')
        this.isMenuOpen &&= match.isAutoplaying;
      this.#host.hear(happening, match.game);
    };
    this.#host.changed();
    return match;
  }

  /** As `reset`, and a game with `autoplay` plays itself again. */
  rewind(): void {
    this.#wasTakenOver = false;
    this.reset();
  }

  /** Gets the ball moving, whatever the state. */
  start(): void {
    const { game } = this.match.game.state === 'game-over' ? this.reset() : this.match;
    this.isMenuOpen = false;
    game.resume();
    game.launch();
    this.#host.changed();
  }

  /** Any input from a person: the autopilot lets go. */
  takeOver(): void {
    if (!this.match.isAutoplaying) return;
    this.#wasTakenOver = true;
    this.match.isAutoplaying = false;
    this.#host.changed();
  }

  /** Space, a click or a tap: the obvious next thing. */
  act(): void {
    this.takeOver();
    const { game } = this.match;
    if (this.isMenuOpen) this.toggleMenu();
    else if (game.state === 'game-over') this.reset();
    else if (game.state === 'paused') game.resume();
    else game.launch();
  }

  /** False if there was nothing to pause, resume or close. */
  togglePause(): boolean {
    const { game, isUnderWay, isAutoplaying } = this.match;
    if (this.isMenuOpen) this.toggleMenu();
    else if (game.state === 'paused') game.resume();
    else if (isUnderWay || isAutoplaying) game.pause();
    else return false;
    return true;
  }

  toggleMenu(): void {
    const { game, isAutoplaying } = this.match;
    this.isMenuOpen = !this.isMenuOpen;
    if (!this.isMenuOpen) game.resume();
    else if (game.state === 'playing' || isAutoplaying) game.pause();
    else game.stop();
    this.#host.changed();
  }

  /** The player's attention has left: nothing may go on without them. */
  interrupt(): void {
    const match = this.#match;
    if (!match || match.isAutoplaying) return;
    if (match.game.state === 'playing') match.game.pause();
    match.game.stop();
  }

  #endMatch(): void {
    if (!this.#match) return;
    this.#match.saveScore();
    this.#match.game.listener = null;
    this.#match = null;
  }

  #follow(setup: Setup): void {
    const before = this.#setup;
    this.#setup = setup;
    if (setup.storageKey !== this.#store.key) {
      this.#endMatch();
      this.#store = new Store(setup.storageKey);
      this.#chosen = this.#store.preferences();
    }
    // A page that changes a value in a running element means it, whatever the visitor chose earlier.
    if (before && this.#match && setup.sound !== before.sound) delete this.#chosen.sound;
    if (before && this.#match && setup.settings.difficulty !== before.settings.difficulty)
      delete this.#chosen.difficulty;
    if (setup.autoplay !== before?.autoplay) this.#wasTakenOver = false;
    if (this.#takeRules(setup)) this.#endMatch();
    if (this.#match) this.#match.isAutoplaying = setup.autoplay && !this.#wasTakenOver;
  }

  /** Sets the rules for the next game. False if they are as before. */
  #takeRules(setup: Setup): boolean {
    this.#options = optionsWith(setup, this.preferences);
    const rules = JSON.stringify([settingsOf(this.#options), this.#options.seed]);
    const areNew = rules !== this.#rules;
    this.#rules = rules;
    return areNew;
  }
}
