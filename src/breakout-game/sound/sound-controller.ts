import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Breakout } from '../../breakout/breakout.js';
import type { GameEvent } from '../../breakout/world.js';
import { viewOf } from '../../element-kit/documents.js';
import { tuneOf, type Tune } from './tunes.js';

const VOLUME = 0.07;

/** Ignores any audio error, thrown now or later, so that the game continues without sound. */
function ignoreErrors(action: () => unknown): void {
  (async () => action())().catch(() => undefined);
}

/** Plays short synthesised sounds. There is no audio context before a user gesture, or after the host is removed. */
export class SoundController implements ReactiveController {
  readonly #host: HTMLElement;
  #context: AudioContext | null = null;
  /** The types of the events whose sounds are playing. */
  #playing = new Set<string>();

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    ignoreErrors(() => this.#context?.close());
    this.#context = null;
    this.#playing = new Set();
  }

  /** Call this from an input handler, because some browsers let audio start only there. */
  unlock(): AudioContext | null {
    const view = viewOf(this.#host);
    if (!view.navigator.userActivation?.hasBeenActive || !this.#host.isConnected) return null;
    ignoreErrors(() => (this.#context ??= new view.AudioContext()).resume());
    return this.#context;
  }

  /** `isIdle` is called when the sound ends. If it returns true, the audio device is suspended to save power. */
  play(event: GameEvent, game: Breakout, isIdle: () => boolean): void {
    const { type } = event;
    const tune = tuneOf(event, game);
    // Bricks that break together make one sound.
    const context = tune && !this.#playing.has(type) && this.unlock();
    if (context) ignoreErrors(() => this.#playTune(context, type, tune, isIdle));
  }

  /** Suspends the audio device, unless a sound is still playing. */
  suspend(): void {
    if (!this.#playing.size) ignoreErrors(() => this.#context?.suspend());
  }

  #playTune(
    context: AudioContext,
    type: string,
    [wave, seconds, ...notes]: Tune,
    isIdle: () => boolean,
  ): void {
    const oscillator = new OscillatorNode(context, { type: wave });
    const volume = new GainNode(context, { gain: 0 });
    for (const [index, note] of notes.entries()) {
      const start = context.currentTime + index * seconds;
      oscillator.frequency.setValueAtTime(261.63 * 2 ** (note / 12), start);
      volume.gain.setValueAtTime(VOLUME, start).linearRampToValueAtTime(0, start + seconds * 0.98);
    }
    oscillator.connect(volume).connect(context.destination);
    oscillator.start();
    oscillator.stop(context.currentTime + notes.length * seconds);
    const playing = this.#playing.add(type);
    oscillator.onended = () => {
      playing.delete(type);
      if (!playing.size && isIdle()) this.suspend();
    };
  }
}
