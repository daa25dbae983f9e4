import { cellOf, describedBy, fitsPattern, patternOfCell, parseFontName, usualAlias } from './font-name.js';

/** X gives up on a chain of aliases too, which may be a circle. */
const MAX_ALIAS_DEPTH = 20;
/** How far from a description's size a registered font may be, as a share of that size. */
const SIZE_TOLERANCE = 0.25;

const withoutCharset = (name: string): string => name.split('-').slice(0, 13).join('-');

/** The registered fonts and aliases, and the one that a name finds. All names are in lower case. */
export class FontRegistry<T> {
  readonly fonts = new Map<string, T>();
  readonly aliases = new Map<string, string>();

  /** What X would find, or the same font in another charset. */
  find(name: string): T | undefined {
    const chain = this.#chainOf(name);
    const patterns = chain.flatMap((each) => usualAlias(each) ?? []);
    return (
      this.#firstOf([...chain, ...patterns]) ??
      this.#firstOf(this.#aliasesLike(name).flatMap((alias) => this.#chainOf(alias))) ??
      this.#described(name)
    );
  }

  /** A font with the cell that a name such as `9x18` gives, though X has no alias for it. */
  findByCell(name: string): T | undefined {
    const cell = cellOf(name);
    return cell && this.#firstOf([patternOfCell(cell, 'fixed'), patternOfCell(cell, '*')]);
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
    return this.#firstOf(styles);
  }

  /** The name at the end of its aliases. */
  resolve(name: string): string {
    return this.#chainOf(name).at(-1) as string;
  }

  #chainOf(name: string): string[] {
    const chain = [name];
    for (let next; (next = this.aliases.get(chain[chain.length - 1])) && chain.length < MAX_ALIAS_DEPTH;)
      chain.push(next);
    return chain;
  }

  #aliasesLike(pattern: string): string[] {
    return [...this.aliases.keys()].filter((alias) => fitsPattern(alias, pattern));
  }

  #firstOf(patterns: string[]): T | undefined {
    for (const pattern of patterns) {
      const font = this.fonts.get(pattern) ?? this.#best(this.#names((name) => fitsPattern(name, pattern)));
      if (font) return font;
    }
    return undefined;
  }

  #names(fits: (name: string) => boolean): string[] {
    return [...this.fonts.keys()].filter(fits);
  }

  /** The first, or the same font in Latin-1 or Unicode if that is among them too. */
  #best(names: string[]): T | undefined {
    const usual = names.find(
      (name) => /-iso(8859|10646)-1$/.test(name) && withoutCharset(name) === withoutCharset(names[0]),
    );
    return this.fonts.get(usual ?? names[0]);
  }

  /** The font of a description's family and style that is nearest in size. */
  #described(description: string): T | undefined {
    const wanted = describedBy(description);
    if (!wanted?.hasSize) return undefined;
    const missOf = (name: string): number => {
      const { family, bold, italic, pixelSize } = parseFontName(name);
      const isAlike = name[0] === '-' && family === wanted.family && bold === wanted.bold;
      return isAlike && italic === wanted.italic ? Math.abs(pixelSize / wanted.pixelSize - 1) : Infinity;
    };
    const near = this.#names((name) => missOf(name) <= SIZE_TOLERANCE);
    return this.#best(near.sort((a, b) => missOf(a) - missOf(b)));
  }
}
