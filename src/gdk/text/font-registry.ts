import {
  parseCellName,
  parseLoadDescription,
  matchesPattern,
  patternOfCell,
  parseFontName,
  standardAlias,
} from './font-name.js';

/** Aliases can form a cycle, so the chain is cut off at this length. X does the same. */
const MAX_ALIAS_DEPTH = 20;
/** The fraction by which the size of a registered font may differ from the size in a description. */
const SIZE_TOLERANCE = 0.25;

const withoutCharset = (name: string): string => name.split('-').slice(0, 13).join('-');

/** Holds the registered fonts and aliases, and finds fonts by name. All names are in lower case. */
export class FontRegistry<T> {
  readonly fonts = new Map<string, T>();
  readonly aliases = new Map<string, string>();

  /** Returns the font that X would find, or else the same font in another charset. */
  find(name: string): T | undefined {
    const chain = this.#aliasChain(name);
    const patterns = chain.flatMap((each) => standardAlias(each) ?? []);
    return (
      this.#firstMatch([...chain, ...patterns]) ??
      this.#firstMatch(this.#aliasesMatching(name).flatMap((alias) => this.#aliasChain(alias))) ??
      this.#findByDescription(name)
    );
  }

  /** Finds a font by a cell size such as `9x18`, even if X has no alias for that size. */
  findByCell(name: string): T | undefined {
    const cell = parseCellName(name);
    return cell && this.#firstMatch([patternOfCell(cell, 'fixed'), patternOfCell(cell, '*')]);
  }

  /** Finds the font that differs from the font with this full X name only in weight and slant. */
  findVariant(name: string, bold: boolean, italic: boolean): T | undefined {
    const fields = name.split('-');
    if (fields.length !== 15) return undefined;
    // The average width changes with the style, unless the font has fixed cells.
    if (fields[11] !== 'c') fields[12] = '*';
    const [before, after] = [fields.slice(0, 3).join('-'), fields.slice(5).join('-')];
    const styles = (bold ? ['bold'] : ['medium', 'regular']).flatMap((weight) =>
      (italic ? ['i', 'o'] : ['r']).map((slant) => `${before}-${weight}-${slant}-${after}`),
    );
    return this.#firstMatch(styles);
  }

  /** Follows aliases, and returns the last name. */
  resolve(name: string): string {
    return this.#aliasChain(name).at(-1) as string;
  }

  #aliasChain(name: string): string[] {
    const chain = [name];
    for (let next; (next = this.aliases.get(chain[chain.length - 1])) && chain.length < MAX_ALIAS_DEPTH;)
      chain.push(next);
    return chain;
  }

  #aliasesMatching(pattern: string): string[] {
    return [...this.aliases.keys()].filter((alias) => matchesPattern(alias, pattern));
  }

  #firstMatch(patterns: string[]): T | undefined {
    for (const pattern of patterns) {
      const font =
        this.fonts.get(pattern) ??
        this.#preferredFont(this.#namesWhere((name) => matchesPattern(name, pattern)));
      if (font) return font;
    }
    return undefined;
  }

  #namesWhere(fits: (name: string) => boolean): string[] {
    return [...this.fonts.keys()].filter(fits);
  }

  /** Returns the first font, but prefers its Latin-1 or Unicode version if that is in the list too. */
  #preferredFont(names: string[]): T | undefined {
    const preferred = names.find(
      (name) => /-iso(8859|10646)-1$/.test(name) && withoutCharset(name) === withoutCharset(names[0]),
    );
    return this.fonts.get(preferred ?? names[0]);
  }

  /** Returns the font that has a description's family and style and is closest to its size. */
  #findByDescription(description: string): T | undefined {
    const wanted = parseLoadDescription(description);
    if (!wanted?.hasSize) return undefined;
    const sizeError = (name: string): number => {
      const { family, bold, italic, pixelSize } = parseFontName(name);
      const isSameFamily = name[0] === '-' && family === wanted.family && bold === wanted.bold;
      return isSameFamily && italic === wanted.italic ? Math.abs(pixelSize / wanted.pixelSize - 1) : Infinity;
    };
    const near = this.#namesWhere((name) => sizeError(name) <= SIZE_TOLERANCE);
    return this.#preferredFont(near.sort((a, b) => sizeError(a) - sizeError(b)));
  }
}
