// Reads Pango's font descriptions, such as `DejaVu Sans, Sans Semi-Bold Italic 12`.

export interface FontDescription {
  /** In lower case, the preferred one first. */
  families: string[];
  /** From 100 to 1000, as in CSS. */
  weight: number;
  italic: boolean;
  smallCaps: boolean;
  /** A CSS keyword such as `semi-condensed`, or an empty string. */
  stretch: string;
  pixelSize: number;
}

/** Sizes are in points, and GTK assumes a screen with 96 pixels per inch. */
export const PIXELS_PER_POINT = 96 / 72;
export const MAX_PIXEL_SIZE = 1024;
/** GTK's default font is `Sans 10`. */
const DEFAULT_POINT_SIZE = 10;

const WEIGHTS: [RegExp, number][] = [
  [/^thin$/, 100],
  [/^(ultra|extra)-?light$/, 200],
  [/^light$/, 300],
  [/^[sd]emi-?light$/, 350],
  [/^book$/, 380],
  [/^(normal|regular)$/, 400],
  [/^medium$/, 500],
  [/^[sd]emi-?bold$/, 600],
  [/^bold$/, 700],
  [/^(ultra|extra)-?bold$/, 800],
  [/^(heavy|black)$/, 900],
  [/^(ultra|extra)-?(heavy|black)$/, 1000],
];

/** Returns the number for a weight's name in lower case, or undefined if it is not such a name. */
export function weightOfName(name: string): number | undefined {
  return WEIGHTS.find(([pattern]) => pattern.test(name))?.[1];
}

/** Applies a style word to `description`, and returns whether it was one. */
function applyStyleWord(description: FontDescription, word: string): boolean {
  const weight = weightOfName(word);
  const stretch = /^(?:(ultra|extra|semi)-?)?(condensed|expanded)$/.exec(word);
  if (word === 'normal' || word === 'roman') return true;
  if (weight) description.weight = weight;
  else if (stretch) description.stretch = stretch.slice(1).filter(Boolean).join('-');
  else if (word === 'italic' || word === 'oblique') description.italic = true;
  else if (/^small-?caps$/.test(word)) description.smallCaps = true;
  else return false;
  return true;
}

/** Every string is a valid description. As in Pango, it is read from the end: size, style words, families. */
export function parseDescription(text: string): FontDescription {
  const words: string[] = text.toLowerCase().match(/,|[^\s,]+/g) ?? [];
  const [, size, unit] = /^(\d+\.?\d*|\.\d+)(px|pt)?$/.exec(words.at(-1) ?? '') ?? [];
  if (size) words.pop();
  const pixelSize =
    Number(size) * (unit === 'px' ? 1 : PIXELS_PER_POINT) || DEFAULT_POINT_SIZE * PIXELS_PER_POINT;
  const description: FontDescription = {
    families: [],
    weight: 400,
    italic: false,
    smallCaps: false,
    stretch: '',
    pixelSize,
  };
  while (applyStyleWord(description, words.at(-1) ?? '')) words.pop();
  // These characters would end a string in CSS.
  const families = words.join(' ').replace(/["\\]/g, '').split(',');
  description.families = families.map((family) => family.trim()).filter(Boolean);
  return description;
}

/** Guesses from its name which generic CSS family is closest to a family. */
export function genericFamilyOf(family: string): string {
  if (/fixed|courier|mono|typewriter|termin/.test(family)) return 'monospace';
  return /times|century|charter|utopia|bright|^(?!.*sans).*serif/.test(family) ? 'serif' : 'sans-serif';
}

/** Returns a value for the CSS `font` property. */
export function toCssFont(
  { families, weight, italic, smallCaps, stretch }: FontDescription,
  size: number,
): string {
  const generic = genericFamilyOf(families[0] ?? '');
  // On Linux, the quoted names "sans", "serif" and "monospace" give the fonts that GTK uses. Chromium's own
  // generic families are different fonts. Other systems do not know these names, and use the generic family.
  const names = [...families, generic].map((family) => `"${family.replace(/^sans[- ]serif$/, 'sans')}"`);
  return `${italic ? 'italic' : ''} ${smallCaps ? 'small-caps' : ''} ${weight} ${stretch} ${size}px ${names}, ${generic}`;
}
