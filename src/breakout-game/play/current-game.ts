import { Breakout } from '../../breakout/breakout.js';
import type { GameEvent } from '../../breakout/world.js';
import type { PageConfig } from '../config/page-config.js';
import type { VisitorPreferences } from '../config/visitor-preferences.js';
import type { DemoSwitch } from './demo-switch.js';
import { optionsFor, type Environment } from './environment.js';
import { createSettings, type GameSettings } from './game-settings.js';
import { PendingConfig, type GameAndSettings } from './pending-config.js';
import type { ReplayViewer } from './replay-viewer.js';
import { RunningGame, type GameOrigin } from './running-game.js';

export interface CurrentGameHost {
  config(): PageConfig;
  environment(): Environment;
  /** Something happened in `running`. A listener for an earlier event of the same tick may have replaced it. */
  onEvent(event: GameEvent, running: RunningGame): void;
  /** The game, its player or the settings changed. */
  onChange(): void;
}

/** Owns the game that the element shows and the settings for the next game. Every replacement goes through here. */
export class CurrentGame {
  readonly #host: CurrentGameHost;
  readonly #demo: DemoSwitch;
  readonly #pending = new PendingConfig((settings) => this.#createGame(settings));
  #applied: GameAndSettings | null = null;

  constructor(host: CurrentGameHost, demo: DemoSwitch) {
    this.#host = host;
    this.#demo = demo;
  }

  /** The game for the page's present attributes. Reading it ends no game and stores nothing. */
  get running(): RunningGame {
    return this.#latest.running;
  }

  /** The visitor's own game, even while a replay is shown in its place. */
  get own(): RunningGame {
    const { running } = this;
    return (running.player.kind === 'replay' && running.player.suspended) || running;
  }

  /** The settings for the next game. */
  get settings(): GameSettings {
    return this.#latest.settings;
  }

  get environment(): Environment {
    return this.#host.environment();
  }

  get #latest(): GameAndSettings {
    return this.#pending.preview(this.#host.config(), this.#applied);
  }

  /** Applies the page's attribute changes. If they change the rules, a new game replaces the present one. */
  applyConfig(): RunningGame {
    const latest = this.#latest;
    if (latest !== this.#applied) this.#show(latest.running, latest.settings);
    return this.running;
  }

  /** Replaces the game with a new one that waits for its first launch. */
  reset(): void {
    this.#show(this.#createGame(this.settings));
  }

  /** Asks the `DemoSwitch` again who should play. */
  updatePlayer(): void {
    this.#show(this.running);
  }

  /** Stores the visitor's choice. A game in progress keeps its rules, and so does a replay. */
  setPreferences(choice: Partial<VisitorPreferences>): void {
    const { running } = this;
    const { config, store, chosen, signature } = this.settings;
    const settings = createSettings(config, store, { ...chosen, ...choice });
    store.savePreferences(choice);
    const keepsGame =
      settings.signature === signature || running.isInProgress || running.player.kind === 'replay';
    this.#show(keepsGame ? running : this.#createGame(settings), settings);
  }

  /** Replaces a game that has not started if the environment has changed, and a demo if the wall image has. */
  followEnvironment(): void {
    const { game, environment: before, player } = this.applyConfig();
    const now = this.environment;
    if (player.kind === 'replay') return;
    const isOutdated =
      !game.hasStarted && game.state === 'ready'
        ? JSON.stringify({ ...now, box: now.box ?? before.box }) !== JSON.stringify(before)
        : player.kind === 'demo' && now.wall !== before.wall;
    if (isOutdated) this.reset();
  }

  showReplay(viewer: ReplayViewer, suspended: RunningGame | null): void {
    this.#show(this.#wrap(viewer.game, this.settings, { player: { kind: 'replay', viewer, suspended } }));
  }

  /** Brings back the game that waited behind the replay, or a new game if there is none. */
  closeReplay(): void {
    if (this.own !== this.running) return this.#show(this.own);
    this.#demo.takeOver();
    this.reset();
  }

  /** Makes a saved game the visitor's own game, paused. `settings` are those that it began with. */
  restore(game: Breakout, settings: GameSettings): RunningGame {
    this.applyConfig();
    game.pause();
    game.stop();
    const restored = this.#wrap(game, settings, { isRestored: true });
    const { config, store, chosen } = this.settings;
    this.#demo.takeOver();
    this.#replaceOwn(restored, createSettings(config, store, { ...chosen, mode: game.world.rules.mode }));
    return restored;
  }

  /** Replaces the visitor's own game with a new one. A replay that is being shown goes on. */
  dropOwn(): void {
    this.#replaceOwn(this.#createGame(this.settings), this.settings);
  }

  /** Stops a person's game because they have looked away. This applies no pending change. */
  interrupt(): void {
    const running = this.#applied?.running;
    if (!running?.isHuman) return;
    if (running.game.state === 'playing') running.game.pause();
    running.game.stop();
  }

  #replaceOwn(own: RunningGame, settings: GameSettings): void {
    const { running } = this;
    this.#show(running.suspend(own) ? running : own, settings);
  }

  #createGame(settings: GameSettings): RunningGame {
    const { environment } = this;
    return this.#wrap(new Breakout(optionsFor(settings, environment)), settings, { environment });
  }

  #wrap(game: Breakout, settings: GameSettings, origin: Partial<GameOrigin>): RunningGame {
    const { environment = this.environment } = origin;
    const running = new RunningGame(game, {
      ...origin,
      settings,
      environment,
      previous: this.#applied?.running,
    });
    // A page may read a pending game and play it before the element's next update.
    game.listener = (event) => {
      if (this.#pending.holds(running)) this.applyConfig();
      if (running === this.#applied?.running) this.#forward(event, running);
    };
    return running;
  }

  #forward(event: GameEvent, running: RunningGame): void {
    running.handleEvent(event);
    this.#host.onEvent(event, running);
  }

  #show(running: RunningGame, settings = this.settings): void {
    const before = this.#applied;
    const wasAttractDemo =
      running === before?.running && running.player.kind === 'demo' && before.settings.config.attract;
    this.#applied = { running, settings };
    this.#pending.clear();
    if (before && before.running !== running) {
      before.running.bestScore.save();
      // The rules still deliver the other events of a tick that is being reported, such as `game-over`.
      before.running.game.listener = null;
    }
    running.game.listener = (event) => this.#forward(event, running);
    running.setDemo(this.#demo.update(running, settings.config, before?.settings.config));
    // An `attract` demo never leaves its game to a person.
    if (wasAttractDemo && running.isHuman) this.reset();
    this.#host.onChange();
  }
}
