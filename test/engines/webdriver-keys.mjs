/** WebDriver has a code point for each key that types no character. Each list of keys starts at the given one. */
const RUNS = {
  0xe003: 'Backspace Tab Clear Enter NumpadEnter Shift Control Alt Pause Escape',
  0xe00e: 'PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete',
  0xe01a: 'Numpad0 Numpad1 Numpad2 Numpad3 Numpad4 Numpad5 Numpad6 Numpad7 Numpad8 Numpad9',
  0xe031: 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Meta',
  0xe050: 'ShiftRight ControlRight AltRight MetaRight',
};

const KEYS = new Map([
  ['Space', ' '],
  ...Object.entries(RUNS).flatMap(([first, names]) =>
    names.split(' ').map((name, index) => /** @type {const} */ ([name, String.fromCharCode(+first + index)])),
  ),
]);
KEYS.set('\n', '\ue006');

/**
 * WebDriver's value for a key as Puppeteer names it: `a`, `KeyA`, `Digit1`, `ArrowLeft`, `ShiftLeft`.
 * @param {string} name
 * @returns {string}
 */
export function keyValue(name) {
  const printed = /^(?:Key|Digit)(\w)$/.exec(name)?.[1].toLowerCase();
  const value = printed ?? KEYS.get(name) ?? KEYS.get(name.replace(/Left$/, '')) ?? name;
  if ([...value].length !== 1) throw new Error(`WebDriver has no key called "${name}".`);
  return value;
}
