// Makes replays by hand, from the format in docs/replays.md, as a stranger would.
export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

export const count = (n) =>
  n < 52 ? DIGITS[n] : DIGITS[52 + ((n - 52) % 12)] + count(Math.floor((n - 52) / 12));

export function sealed(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return text + (hash >>> 0).toString(36).padStart(6, '0').slice(-6);
}

export function forged(options, inputs, version = 1) {
  const json = typeof options === 'string' ? options : JSON.stringify(options);
  const head = btoa(json).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return sealed(`${version}-${count(head.length)}${head}${inputs}`);
}

export const wait = (ticks) => `A${count(ticks)}`;
export const launch = (ticks) => `E${count(ticks)}`;
