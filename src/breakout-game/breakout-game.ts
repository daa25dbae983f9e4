import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Breakout, GameState } from '../breakout/breakout.js';
import type { Difficulty, Mode } from '../breakout/options/options.js';
import type { PowerUp } from '../breakout/power-ups/names.js';
import { PortableElement } from '../element-kit/portable-element.js';
import type { ListenerMethod } from '../element-kit/typed-events.js';
import { styles } from './breakout-game.styles.js';
import type { BreakoutGameEventMap } from './events.js';
import type { Labels } from './locales/labels.js';
import { contrastStyles } from './overlay/contrast.styles.js';
import { renderFrame } from './overlay/frame.js';
import { hudStyles } from './overlay/hud.styles.js';
import { menuStyles } from './overlay/menu.styles.js';
import { offersStyles } from './overlay/offers.styles.js';
import { overlayStyles } from './overlay/overlay.styles.js';
import { resultsStyles } from './overlay/results.styles.js';
import type { Size } from './play/environment.js';
import { Wiring } from './wiring.js';
import { AttributesController, defineSettings } from './config/attributes-controller.js';

/**
 * A complete game of Breakout in one tag. Attributes set its rules, and changing a rule starts a new game.
 *
 * @example
 * ```html
 * <breakout-game mode="quest" height="auto" resumable></breakout-game>
 * ```
 *
 * @tag breakout-game
 * @event {CustomEvent<GameDetail>} game-start - The first ball of a game was launched.
 * @event {CustomEvent<GameDetail>} game-pause - The game was paused, by the player, by a script, or because it lost focus or went out of view.
 * @event {CustomEvent<GameDetail>} game-resume - The game was resumed after a pause.
 * @event {CustomEvent<GameOverDetail>} game-over - The player lost the last ball or won the game. The detail has `won`, `results` and `replay`.
 * @event {CustomEvent<BrickHitDetail>} brick-hit - A brick was hit. The detail has the `brick`, whose `hitsLeft` is 0 if it broke.
 * @event {CustomEvent<GameDetail>} ball-lost - The last ball on the field fell past the pad, so `ballsLeft` went down by one.
 * @event {CustomEvent<LevelCompleteDetail>} level-complete - A level was cleared. The detail has that `level` and its time `bonus`.
 * @event {CustomEvent<PowerUpDetail>} power-up - The pad caught a power-up. The detail has its name in `powerUp`.
 * @event {CustomEvent<UpgradeDetail>} upgrade - The player chose an upgrade between two levels of a quest. The detail has its name in `upgrade`.
 * @event {CustomEvent<ConfigErrorDetail>} config-error - An attribute has an invalid value, so the game uses that attribute's default.
 *
 * @slot start - Your own content for the start message. It also appears under an `attract` demo.
 * @slot paused - Your own content for the pause message.
 * @slot game-over - Your own content for the game-over message.
 * @slot wall - An `<img>` that the game turns into the bricks of its first level.
 *
 * @csspart frame - The whole game.
 * @csspart field - The playing field, which is a `<gdk-drawing-area>`.
 * @csspart thumb-rest - The strip under the field where a thumb can steer. It appears on a touch screen, with `height="auto"` or in full screen.
 * @csspart hud - The bar above the field that shows the score.
 * @csspart overlay - The layer over the field that holds the messages and the menu.
 * @csspart message - Any message: start, next level, pause, game over, demo or replay.
 * @csspart headline - The first line of a message.
 * @csspart results - The level, time, bricks and longest combo in the game-over message.
 * @csspart offer - Each of the three upgrades that the player can choose from.
 * @csspart toast - A short notice during play: the name of a caught power-up, or “Get ready”.
 * @csspart menu - The menu.
 * @csspart choice - Each value that the visitor can choose in the menu.
 * @csspart button - Every button.
 * @csspart pause-button - The pause button in the bar.
 * @csspart fullscreen-button - The full-screen button in the bar.
 * @csspart menu-button - The menu button in the bar.
 * @csspart replay-button - The button in the game-over message that shows the game again.
 *
 * @cssproperty --breakout-background - The colour of the field.
 * @cssproperty --breakout-ball - The colour of the ball.
 * @cssproperty --breakout-pad - The colour of the pad.
 * @cssproperty --breakout-red - The colour of `r` bricks and of the extra life.
 * @cssproperty --breakout-orange - The colour of `o` bricks and of the piercing ball.
 * @cssproperty --breakout-yellow - The colour of `y` bricks and of the slow-ball power-up.
 * @cssproperty --breakout-green - The colour of `g` bricks and of the sticky pad.
 * @cssproperty --breakout-cyan - The colour of `c` bricks and of the power-up for more balls.
 * @cssproperty --breakout-blue - The colour of `b` bricks, of the wall in classic mode, and of the wide-pad power-up.
 * @cssproperty --breakout-purple - The colour of `p` bricks.
 * @cssproperty --breakout-white - The colour of `w` bricks.
 * @cssproperty --breakout-tough - The colour of bricks that take several hits, and of the pad's ends.
 * @cssproperty --breakout-steel - The colour of bricks that cannot be broken.
 * @cssproperty --breakout-panel - The background of the bar, the messages and the menu.
 * @cssproperty --breakout-text - The colour of text.
 * @cssproperty --breakout-accent - The colour of headlines, the score, the main button and the focus ring.
 * @cssproperty --breakout-font - The font family of all text.
 */
export class BreakoutGame extends PortableElement {
  /** @internal */
  static override styles: CSSResultGroup = [
    styles,
    overlayStyles,
    hudStyles,
    menuStyles,
    offersStyles,
    resultsStyles,
    contrastStyles,
  ];

  static {
    // prettier-ignore
    defineSettings(this, [
      'mode', 'width', 'height', 'rows', 'columns', 'spacing', 'totalRows', 'startRow', 'balls',
      'ballSpeed', 'padSpeed', 'padWidth', 'padSlope', 'hitAcceleration', 'levelAcceleration',
      'difficulty', 'lastLevel', 'levels', 'text', 'powerUps', 'seed', 'ballSprite', 'padSprite',
      'autoplay', 'attract', 'daily', 'resumable', 'sound', 'storageKey', 'labels',
    ]);
  }

  readonly #attributes: AttributesController = new AttributesController(
    this,
    (): Size => this.game.world.rules,
  );
  readonly #wiring: Wiring = new Wiring(this, () => this.#attributes.config);

  /** @ignore */
  declare addEventListener: ListenerMethod<this, BreakoutGameEventMap, AddEventListenerOptions>;
  /** @ignore */
  declare removeEventListener: ListenerMethod<this, BreakoutGameEventMap, EventListenerOptions>;

  /**
   * The kind of game: `arcade` has no end, `quest` has upgrades and can be won, and `classic` is the original
   * game from the GDK article.
   * @attribute mode
   * @default 'arcade'
   */
  declare mode: Mode;

  /**
   * The width of the field in pixels, from 64 to 5000. The element scales the field to fit its CSS box.
   * @attribute width
   * @default 600
   */
  declare width: number;

  /**
   * The height of the field in pixels, from 64 to 5000. With `auto`, the field takes the shape of the element's
   * box.
   * @attribute height
   * @default 400
   */
  get height(): number {
    return this.#attributes.get('height') as number;
  }

  set height(value: number | 'auto') {
    this.#attributes.set('height', value);
  }

  /**
   * The number of rows in the wall, from 1 to 200, as far as the field has room.
   * @attribute rows
   * @default 5
   */
  declare rows: number;

  /**
   * The number of columns in the wall, from 1 to 200, as far as the field has room.
   * @attribute columns
   * @default 10
   */
  declare columns: number;

  /**
   * The gap between bricks in pixels. In arcade mode the default is smaller when the wall is crowded.
   * @attribute spacing
   * @default 2
   */
  declare spacing: number;

  /**
   * How many rows of bricks would fill the field's height. The default is 20, or `2 × rows + 2` if that is more.
   * @attribute total-rows
   * @default 20
   */
  declare totalRows: number;

  /**
   * The lowest row of the wall, counted from the bottom of the field. The default is `total-rows − rows`.
   * @attribute start-row
   * @default 15
   */
  declare startRow: number;

  /**
   * The number of balls that the player gets for a game.
   * @attribute balls
   * @default 5
   */
  declare balls: number;

  /**
   * The speed of the ball in pixels per 50 ms, from 1 to 250. In classic mode the default is 10.
   * @attribute ball-speed
   * @default 15
   */
  declare ballSpeed: number;

  /**
   * The speed of the pad under keys or a gamepad, in pixels per 50 ms, from 1 to 250. In classic mode the
   * default is 6.
   * @attribute pad-speed
   * @default 28
   */
  declare padSpeed: number;

  /**
   * The width of the pad in pixels. In classic mode the default is 40.
   * @attribute pad-width
   * @default 84
   */
  declare padWidth: number;

  /**
   * How strongly the ball turns when it hits the pad off centre. With 0, the pad reflects the ball like a
   * mirror.
   * @attribute pad-slope
   * @default 50
   */
  declare padSlope: number;

  /**
   * How much a moving pad speeds the ball up or slows it down. In classic mode the default is 1.
   * @attribute hit-acceleration
   * @default 0.5
   */
  declare hitAcceleration: number;

  /**
   * How much speed each level adds to the pad and the ball. In classic mode only the pad gets faster, and the
   * default is 2.
   * @attribute level-acceleration
   * @default 0.6
   */
  declare levelAcceleration: number;

  /**
   * The difficulty: `easy`, `normal` or `hard`. It changes the defaults of other attributes, but never a value
   * that you set.
   * @attribute difficulty
   * @default 'normal'
   */
  declare difficulty: Difficulty;

  /**
   * The player wins by clearing this level. In a quest the default is 10. The other modes have no last level
   * unless you set one.
   * @attribute last-level
   */
  declare lastLevel: number | undefined;

  /**
   * Your own levels, written as level text.
   * @attribute levels
   */
  declare levels: string;

  /**
   * A text that is spelled in bricks as the first level. It may have up to 80 characters in any script.
   * @attribute text
   */
  declare text: string;

  /**
   * The power-ups that can fall: `all`, `none`, or a list from `multi wide slow sticky pierce life`. A quest
   * also has `laser net bomb`. In classic mode the default is `none`.
   * @attribute power-ups
   * @default 'all'
   */
  declare powerUps: string | readonly PowerUp[];

  /**
   * The seed for everything random. The same seed and the same input give the same game. By default each game
   * gets a random seed.
   * @attribute seed
   */
  declare seed: number | string | undefined;

  /**
   * A picture for the ball, as XPM text. It is drawn at its own size, centred on the ball.
   * @attribute ball-sprite
   */
  declare ballSprite: string;

  /**
   * A picture for the pad, as XPM text. Its middle third is repeated to fill the width of the pad.
   * @attribute pad-sprite
   */
  declare padSprite: string;

  /**
   * Makes the game play itself. A visitor's first input takes over that same game.
   * @attribute autoplay
   * @default false
   */
  declare autoplay: boolean;

  /**
   * Shows a demo that plays itself, unless the visitor prefers reduced motion. A visitor's first input starts a
   * new game of their own.
   * @attribute attract
   * @default false
   */
  declare attract: boolean;

  /**
   * Uses the UTC date as the seed, so that all visitors get the same game each day. Each day has its own best
   * score.
   * @attribute daily
   * @default false
   */
  declare daily: boolean;

  /**
   * Saves the game in progress, so that the visitor can go on after a reload.
   * @attribute resumable
   * @default false
   */
  declare resumable: boolean;

  /**
   * Turns on short synthesised sounds. They begin after the visitor has first used the game.
   * @attribute sound
   * @default false
   */
  declare sound: boolean;

  /**
   * The `localStorage` key for best scores, preferences and saved games. With an empty value, nothing is stored.
   * @attribute storage-key
   * @default 'breakout-game'
   */
  declare storageKey: string;

  /**
   * Your own texts, which replace the English or translated ones. The property takes an object, and the
   * attribute takes JSON.
   * @attribute labels
   */
  declare labels: Partial<Labels>;

  /** The `Breakout` object of the game that is being shown. Each new game is a new object. */
  get game(): Breakout {
    return this.#wiring.play.running.game;
  }

  /** The state of the game: `ready` (waiting for a launch), `playing`, `paused` or `game-over`. */
  get state(): GameState {
    return this.game.state;
  }

  /** The points that this game has earned so far. */
  get score(): number {
    return this.game.score;
  }

  /** The best score for the present settings, including the score of this game. */
  get bestScore(): number {
    return this.#wiring.play.running.bestScore.value;
  }

  /** The present level. The first level is 1. */
  get level(): number {
    return this.game.level;
  }

  /** The number of balls that are left, including the one in play. */
  get ballsLeft(): number {
    return this.game.ballsLeft;
  }

  /** Launches the ball. A paused game is resumed first, and after game over a new game begins. */
  start(): void {
    this.#wiring.wallImage.finish();
    const { hasAutoHeight, resumable } = this.#attributes.config;
    // The update measures the field's box and finds a saved game, and both are needed before the launch.
    if (this.isConnected && (hasAutoHeight || resumable)) this.performUpdate();
    this.#wiring.play.dispatch({ type: 'start' });
  }

  /** Pauses the game. This does nothing after game over. */
  pause(): void {
    this.#wiring.play.dispatch({ type: 'pause' });
  }

  /** Resumes a paused game. */
  resume(): void {
    this.#wiring.play.dispatch({ type: 'resume' });
  }

  /** Sets up a new game that waits for its first launch. With `autoplay` or `attract`, the demo starts again. */
  reset(): void {
    this.#wiring.play.dispatch({ type: 'reset' });
  }

  /**
   * Shows a recorded game. The visitor's own game waits, and comes back when the replay is closed.
   *
   * @param replay - The `replay` from a `game-over` event, or from a `Breakout` object.
   * @throws A `ReplayError` if the replay is damaged, too long, or from a newer release. Nothing changes then.
   * @example
   * ```js
   * element.addEventListener('game-over', ({ detail }) => detail.replay && element.watch(detail.replay));
   * ```
   */
  watch(replay: string): void {
    this.#wiring.play.dispatch({ type: 'watch', replay });
  }

  /** Focuses the game, so that it gets the keys. The game takes focus by itself only with `autofocus`. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#wiring.field.area?.focus(options);
  }

  /** Takes focus away from the game. A game in play pauses. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { play, viewport, field, wallImage } = this.#wiring;
    const { config } = this.#attributes;
    return renderFrame({
      screen: play.screen,
      status: play.status,
      isAnnounced: play.running.isHuman && play.running.game.hasStarted,
      send: (...actions) => actions.forEach((action) => play.dispatch(action)),
      config,
      labels: config.labels,
      wallAlt: wallImage.alt,
      onWallSlotChange: wallImage.checkSlot,
      fullScreen: viewport.canUseFullScreen
        ? { isOn: viewport.isFullScreen, toggle: () => viewport.toggleFullScreen() }
        : null,
      connectionCount: viewport.connectionCount,
      probes: field.palette.probes,
    });
  }
}
