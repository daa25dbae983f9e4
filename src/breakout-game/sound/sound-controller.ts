import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Happening } from '../../breakout/world.js';
import { viewOf } from '../../element-kit/documents.js';

const VOLUME = 0.07;
const PENTATONIC = [0, 2, 4, 7, 9, 12, 14, 16, 19, 21, 24];

/** A wave, seconds a note, and the notes in semitones above middle C. */
type Tune = [OscillatorType, number, ...number[]];

const TUNES: Partial<Record<Happening['type'], Tune>> = {
  'pad-bounce': ['square', 0.07, -5],
  'wall-bounce': ['triangle', 0.05, 0],
  'power-up': ['square', 0.05, 12, 16, 19, 24],
  'ball-lost': ['triangle', 0.12, 0, -4, -9],
  'level-complete': ['square', 0.1, 7, 12, 16, 19, 16, 24],
  'game-over': ['sawtooth', 0.2, -5, -8, -12, -17],
};

/** Whatever goes wrong with audio, at once or later, the game goes on in silence. */
function quietly(action: () => unknown): void {
  (async () => action())().catch(() => undefined);
}

/** Short synthesised sounds. No audio context exists before a gesture, or after the host is removed. */
export class SoundController implements ReactiveController {
  readonly #host: HTMLElement;
  #context: AudioContext | null = null;
  /** Bricks broken since the pad's last bounce: each sounds a step higher. */
  #streak = 0;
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
  play(happening: Happening, isQuiet: () => boolean): void {
    const { type } = happening;
    const tune = this.#tuneOf(happening);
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

  #tuneOf(happening: Happening): Tune | undefined {
    if (happening.type === 'pad-bounce' || happening.type === 'ball-lost') this.#streak = 0;
    if (happening.type !== 'brick-hit') return TUNES[happening.type];
    if (happening.brick.hitsLeft) return ['triangle', 0.05, happening.brick.kind === '#' ? 30 : 19];
    return ['square', 0.06, 7 + PENTATONIC[Math.min(this.#streak++, PENTATONIC.length - 1)]];
  }
}
