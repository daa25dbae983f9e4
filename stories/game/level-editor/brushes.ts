import type { Draft } from './drafts.js';

export interface Brush {
  name: string;
  color: string;
  /** A symbol that identifies the brush without relying on colour. */
  sign?: string;
}

/** The built-in brushes, by their character in level text. */
export type Brushes = Map<string, Brush>;

const BUILT_IN: [string, Brush][] = [
  ['.', { name: 'Eraser', color: '#141733', sign: '⌫' }],
  ['r', { name: 'Red', color: '#ff5470' }],
  ['o', { name: 'Orange', color: '#ff9a3c' }],
  ['y', { name: 'Yellow', color: '#ffd93d' }],
  ['g', { name: 'Green', color: '#4fdc78' }],
  ['c', { name: 'Cyan', color: '#3cd2ea' }],
  ['b', { name: 'Blue', color: '#5b8cff' }],
  ['p', { name: 'Purple', color: '#bc7bff' }],
  ['w', { name: 'White', color: '#f4f4fa' }],
  ['*', { name: 'Explodes', color: '#8e1c2c', sign: '*' }],
  ['?', { name: 'Drops a power-up', color: '#e6b422', sign: '?' }],
  ['#', { name: 'Steel', color: '#5c6684', sign: '#' }],
  ...[...'23456789'].map((sign): [string, Brush] => [sign, { name: `${sign} hits`, color: '#b4bdd4', sign }]),
];

/** Returns a brush for every kind of brick and for each of the level's own colours. */
export function brushesOf({ colors }: Draft): Brushes {
  const brushes = new Map(BUILT_IN);
  for (const [letter, text] of colors) {
    const digits = /^#?([\da-f]{3}|[\da-f]{6});?$/.exec(text.toLowerCase())?.[1];
    const color = digits && `#${digits.length > 3 ? digits : digits.replace(/./g, '$&$&')}`;
    if (color) brushes.set(letter, { name: `Own colour ${color}`, color });
  }
  return brushes;
}

/** Returns the letter that already has this colour, or otherwise an unused letter. */
export function letterFor(draft: Draft, color: string): string | undefined {
  const brushes = brushesOf(draft);
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return (
    letters.find((letter) => brushes.get(letter)?.color === color) ??
    letters.find((letter) => !brushes.has(letter))
  );
}

/** Shows the brushes as radio buttons. They are rebuilt only when the brushes change, so that they keep focus. */
export function showBrushes(box: HTMLElement, brushes: Brushes, chosen: string): void {
  const key = JSON.stringify([...brushes]);
  if (box.dataset.key !== key) {
    box.dataset.key = key;
    for (const old of box.querySelectorAll('[type=radio]')) old.remove();
    const radios = [...brushes].map(([value, { name, color, sign = '' }]) => {
      const radio = document.createElement('input');
      Object.assign(radio, {
        type: 'radio',
        name: 'brush',
        value,
        title: `${name} (${value})`,
        ariaLabel: name,
      });
      radio.dataset.sign = sign;
      radio.style.backgroundColor = color;
      return radio;
    });
    box.prepend(...radios);
  }
  for (const radio of box.querySelectorAll<HTMLInputElement>('[type=radio]'))
    radio.checked = radio.value === chosen;
}
