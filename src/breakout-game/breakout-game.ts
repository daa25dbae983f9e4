import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Breakout, GameState } from '../breakout/breakout.js';
import type { Difficulty, Mode, PowerUp } from '../breakout/options/options.js';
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
import type { Size } from './play/environment.js';
import { Wiring } from './wiring.js';
import { setting, AttributesController } from './config/attributes-controller.js';

/**
 * A game of Breakout in one tag. A change to its rules starts a new game.
 *
 * @tag breakout-game
 * @event {CustomEvent<GameDetail>} game-start - A game's first ball was launched.
 * @event {CustomEvent<GameDetail>} game-pause - The game was paused, by hand or by itself.
 * @event {CustomEvent<GameDetail>} game-resume - It goes on.
 * @event {CustomEvent<GameOverDetail>} game-over - The last ball was lost, or the game was `won`; `replay` is all of it.
 * @event {CustomEvent<BrickHitDetail>} brick-hit - A ball hit `brick`, whose `hitsLeft` is 0 if it broke.
 * @event {CustomEvent<GameDetail>} ball-lost - No ball is left on the field, and `ballsLeft` went down.
 * @event {CustomEvent<LevelCompleteDetail>} level-complete - `level` was cleared, for a time `bonus`.
 * @event {CustomEvent<PowerUpDetail>} power-up - The pad caught `powerUp`.
 * @event {CustomEvent<UpgradeDetail>} upgrade - `upgrade` was taken, between two levels of a quest.
 * @event {CustomEvent<ConfigErrorDetail>} config-error - `attribute` has a bad `value`, and its default is used.
 *
 * @slot start - The page's own content in the start message, and under an `attract` demo.
 * @slot paused - The same in the pause message.
 * @slot game-over - The same in the game-over message.
 * @slot wall - An `<img>` that becomes the first level.
 *
 * @csspart frame - All of the game.
 * @csspart field - The drawing area.
 * @csspart thumb-rest - The room under the field on a touch screen, with `height="auto"` or in full screen.
 * @csspart hud - The bar with the score.
 * @csspart overlay - The layer over the field that holds messages and the menu.
 * @csspart message - The start, level, pause, game-over and autoplay messages.
 * @csspart headline - A message's first line.
 * @csspart offer - One of the three upgrades to choose from.
 * @csspart toast - The name of a power-up that was just caught, and “Get ready”.
 * @csspart menu - The menu.
 * @csspart choice - One value of a preference in the menu.
 * @csspart button - Every button.
 * @csspart pause-button - The bar's pause button.
 * @csspart fullscreen-button - The bar's full-screen button.
 * @csspart menu-button - The bar's menu button.
 *
 * @cssproperty --breakout-background - The field.
 * @cssproperty --breakout-ball - The ball.
 * @cssproperty --breakout-pad - The pad.
 * @cssproperty --breakout-red - `r` bricks and the extra life.
 * @cssproperty --breakout-orange - `o` bricks and the piercing ball.
 * @cssproperty --breakout-yellow - `y` bricks and the slow ball.
 * @cssproperty --breakout-green - `g` bricks and the sticky pad.
 * @cssproperty --breakout-cyan - `c` bricks and more balls.
 * @cssproperty --breakout-blue - `b` bricks, classic mode's wall and the wide pad.
 * @cssproperty --breakout-purple - `p` bricks.
 * @cssproperty --breakout-white - `w` bricks.
 * @cssproperty --breakout-tough - Bricks that take several hits, and the pad's ends.
 * @cssproperty --breakout-steel - Bricks that cannot be broken.
 * @cssproperty --breakout-panel - Behind the bar, messages and the menu.
 * @cssproperty --breakout-text - Text.
 * @cssproperty --breakout-accent - Headlines, the score, the main button and the focus ring.
 * @cssproperty --breakout-font - The font family.
 */
export class BreakoutGame extends PortableElement {
  /** @internal */
  static override styles: CSSResultGroup = [
    styles,
    overlayStyles,
    hudStyles,
    menuStyles,
    offersStyles,
    contrastStyles,
  ];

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
   * `arcade`; `quest`, with upgrades and an end; or `classic` for the article's game, tick for tick.
   * @attribute mode
   * @default 'arcade'
   */
  @setting mode!: Mode;

  /**
   * The field's width in pixels, 64 to 5000. The element scales the field to its CSS box.
   * @attribute width
   * @default 600
   */
  @setting width!: number;

  /**
   * The field's height in pixels, 64 to 5000; or `auto`, for the shape of the element's box.
   * @attribute height
   * @default 400
   */
  @setting get height(): number {
    return this.#attributes.get('height') as number;
  }

  set height(value: number | 'auto') {
    this.#attributes.set('height', value);
  }

  /**
   * The wall's rows, 1 to 200 where the field has room.
   * @attribute rows
   * @default 5
   */
  @setting rows!: number;

  /**
   * The wall's columns, 1 to 200 where the field has room.
   * @attribute columns
   * @default 10
   */
  @setting columns!: number;

  /**
   * Pixels between bricks. The default shrinks in a crowded arcade wall.
   * @attribute spacing
   * @default 2
   */
  @setting spacing!: number;

  /**
   * Grid rows over the field's height: 20, or `2 × rows + 2` if that is more.
   * @attribute total-rows
   * @default 20
   */
  @setting totalRows!: number;

  /**
   * The wall's lowest row, counted from the bottom: `total-rows − rows` unless set.
   * @attribute start-row
   * @default 15
   */
  @setting startRow!: number;

  /**
   * Balls for a game.
   * @attribute balls
   * @default 5
   */
  @setting balls!: number;

  /**
   * Pixels per 50 ms, 1 to 250. Classic's default is 10.
   * @attribute ball-speed
   * @default 15
   */
  @setting ballSpeed!: number;

  /**
   * Pixels per 50 ms under keys and gamepad, 1 to 250. Classic's default is 6.
   * @attribute pad-speed
   * @default 28
   */
  @setting padSpeed!: number;

  /**
   * In pixels. Classic's default is 40.
   * @attribute pad-width
   * @default 84
   */
  @setting padWidth!: number;

  /**
   * How strongly an off-centre hit steers the ball; 0 is a mirror.
   * @attribute pad-slope
   * @default 50
   */
  @setting padSlope!: number;

  /**
   * Speed that a moving pad gives to the ball or takes back. Classic's default is 1.
   * @attribute hit-acceleration
   * @default 0.5
   */
  @setting hitAcceleration!: number;

  /**
   * Speed that each level adds: to pad and ball in arcade, to the pad in classic, where the default is 2.
   * @attribute level-acceleration
   * @default 0.6
   */
  @setting levelAcceleration!: number;

  /**
   * `easy`, `normal` or `hard`. It moves the defaults, never a value that the page set.
   * @attribute difficulty
   * @default 'normal'
   */
  @setting difficulty!: Difficulty;

  /**
   * Clearing this level wins the game. Quest's default is 10; the other modes have none.
   * @attribute last-level
   */
  @setting lastLevel!: number | undefined;

  /**
   * Levels of your own, as level text.
   * @attribute levels
   */
  @setting levels!: string;

  /**
   * Up to 80 characters in any script, spelled in bricks as the first level.
   * @attribute text
   */
  @setting text!: string;

  /**
   * `all`, `none` (classic's default), or some of `multi wide slow sticky pierce life`, and in a quest `laser net bomb`.
   * @attribute power-ups
   * @default 'all'
   */
  @setting powerUps!: string | readonly PowerUp[];

  /**
   * The same seed and input give the same game. Random unless set.
   * @attribute seed
   */
  @setting seed!: number | string | undefined;

  /**
   * XPM text, drawn at its own size, centred on the 10-pixel ball.
   * @attribute ball-sprite
   */
  @setting ballSprite!: string;

  /**
   * XPM text. Its middle third is repeated to fill the pad's width.
   * @attribute pad-sprite
   */
  @setting padSprite!: string;

  /**
   * Plays itself until someone takes over.
   * @attribute autoplay
   * @default false
   */
  @setting autoplay!: boolean;

  /**
   * Plays itself as a demo, unless motion is to be reduced. A visitor's first input starts their own game.
   * @attribute attract
   * @default false
   */
  @setting attract!: boolean;

  /**
   * The seed is the UTC date, so all visitors get the same game. It has a best score of its own.
   * @attribute daily
   * @default false
   */
  @setting daily!: boolean;

  /**
   * A game in progress is kept over a reload.
   * @attribute resumable
   * @default false
   */
  @setting resumable!: boolean;

  /**
   * Short synthesised sounds, once the visitor has clicked or pressed a key.
   * @attribute sound
   * @default false
   */
  @setting sound!: boolean;

  /**
   * The `localStorage` key for best scores, preferences and saved games; empty keeps nothing.
   * @attribute storage-key
   * @default 'breakout-game'
   */
  @setting storageKey!: string;

  /**
   * Texts that replace the English or translated ones: an object, or JSON in the attribute.
   * @attribute labels
   */
  @setting labels!: Partial<Labels>;

  /** The rules of the game being played. A new game is a new object. */
  get game(): Breakout {
    return this.#wiring.play.running.game;
  }

  /** `ready`, `playing`, `paused` or `game-over`. */
  get state(): GameState {
    return this.game.state;
  }

  /** Points so far. */
  get score(): number {
    return this.game.score;
  }

  /** The best score with these settings, this game's included. */
  get bestScore(): number {
    return this.#wiring.play.running.bestScore.value;
  }

  /** Starts at 1. */
  get level(): number {
    return this.game.level;
  }

  /** Counts the one in play. */
  get ballsLeft(): number {
    return this.game.ballsLeft;
  }

  /** Launches the ball. It first resumes a paused game, or begins a new one after game over. */
  start(): void {
    this.#wiring.wallImage.finish();
    const { hasAutoHeight, resumable } = this.#attributes.config;
    // The field's box, or a saved game, is needed now.
    if (this.isConnected && (hasAutoHeight || resumable)) this.performUpdate();
    this.#wiring.play.dispatch({ type: 'start' });
  }

  /** Pauses, unless the game is over. */
  pause(): void {
    this.#wiring.play.dispatch({ type: 'pause' });
  }

  /** Goes on after a pause. */
  resume(): void {
    this.#wiring.play.dispatch({ type: 'resume' });
  }

  /** A new game, waiting for its first launch, or playing itself again under `autoplay` or `attract`. */
  reset(): void {
    this.#wiring.play.dispatch({ type: 'reset' });
  }

  /** Shows a recorded game. Throws a `ReplayError` for a bad one. */
  watch(replay: string): void {
    this.#wiring.play.dispatch({ type: 'watch', replay });
  }

  /** Gives the field the keyboard. Only `autofocus` does this unasked. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#wiring.field.area?.focus(options);
  }

  /** Gives the keyboard back, which pauses a game in play. */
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
      onWallSlotChange: wallImage.look,
      fullScreen: viewport.canUseFullScreen
        ? { isOn: viewport.isFullScreen, toggle: () => viewport.toggleFullScreen() }
        : null,
      connectionCount: viewport.connectionCount,
      probes: field.palette.probes,
    });
  }
}
