import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Breakout } from '../../breakout/breakout.js';
import type { Happening } from '../../breakout/world.js';
import { viewOf } from '../../element-kit/documents.js';
import { tuneOf, type Tune } from './tunes.js';

const VOLUME = 0.07;

/** Whatever goes wrong with audio, at once or later, the game goes on in silence. */
function quietly(action: () => unknown): void {
  (async () => action())().catch(() => undefined);
}

/** Short synthesised sounds. No audio context exists before a gesture, or after the host is removed. */
export class SoundController implements ReactiveController {
  readonly #host: HTMLElement;
  #context: AudioContext | null = null;
  #sounding = new Set<string>();

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    quietly(() => this.#context?.close());
    this.#context = null;
    this.#sounding = new Set();
  }

  /** Call from an input handler: some browsers let audio begin only there. */
  unlock(): AudioContext | null {
    const view = viewOf(this.#host);
    if (!view.navigator.userActivation?.hasBeenActive || !this.#host.isConnected) return null;
    quietly(() => (this.#context ??= new view.AudioContext()).resume());
    return this.#context;
  }

  /** `isQuiet` says later whether more sounds are unlikely, so that the audio device can rest. */
  play(happening: Happening, game: Breakout, isQuiet: () => boolean): void {
    const { type } = happening;
    const tune = tuneOf(happening, game);
    // Bricks that break together make one sound.
    const context = tune && !this.#sounding.has(type) && this.unlock();
    if (context) quietly(() => this.#sound(context, type, tune, isQuiet));
  }

  rest(): void {
    if (!this.#sounding.size) quietly(() => this.#context?.suspend());
  }

  #sound(context: AudioContext, type: string, [wave, seconds, ...notes]: Tune, isQuiet: () => boolean): void {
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
    const sounding = this.#sounding.add(type);
    oscillator.onended = () => {
      sounding.delete(type);
      if (!sounding.size && isQuiet()) this.rest();
    };
  }
}
