// Finds the places where a line may break. The rules and their numbers (LB7 and so on) are from Unicode Annex #14.
import { breakClassOf, type BreakClass } from './break-classes.js';

/** Pairs of classes that stay together when no space is between them (LB21b to LB30). */
const UNBREAKABLE_PAIR =
  /(AL|HL|NU|CP) (AL|HL|NU)|(AL|HL|NU) (OP|PR|PO)|(PR|PO) (AL|HL|NU)|PR ID|ID PO|HY NU|IS (AL|HL)|SY HL/;

/** The text around a place between two graphemes. */
interface Context {
  /** The classes of the two graphemes before the place, and of the two after it. */
  beforePrevious?: BreakClass;
  previous?: BreakClass;
  next: BreakClass;
  afterNext?: BreakClass;
  /** The class of the last grapheme before the place that is not a space. */
  lastNonSpace?: BreakClass;
  /** Whether the text before the place ends with a number such as `1,000`, or with a number and a bracket. */
  number?: 'open' | 'closed';
}

const isOpening = (name?: BreakClass): boolean => name === 'OP' || name === 'OW';
const isClosing = (name?: BreakClass): boolean => name === 'CL' || name === 'CP';
const isSign = (name?: BreakClass): boolean => name === 'PR' || name === 'PO';

function allowsBreak({ beforePrevious, previous, next, afterNext, lastNonSpace, number }: Context): boolean {
  // LB7 to LB17. Most of these rules also apply across spaces.
  if (next === 'SP' || next === 'ZW') return false;
  if (lastNonSpace === 'ZW') return true;
  if (previous === 'WJ' || previous === 'GL' || /WJ|CL|CP|EX|IS|SY/.test(next)) return false;
  if (isOpening(lastNonSpace) || (lastNonSpace === 'QU' && isOpening(next))) return false;
  if ((isClosing(lastNonSpace) && next === 'NS') || (lastNonSpace === 'B2' && next === 'B2')) return false;
  // LB18 to LB22.
  if (previous === 'SP') return true;
  const followsHyphen = previous === 'BA' || previous === 'HY';
  if (previous === 'QU' || next === 'QU' || (next === 'GL' && !followsHyphen)) return false;
  if (previous === 'CB' || next === 'CB') return true;
  if (previous === 'BB' || /BA|HY|NS|IN/.test(next) || (followsHyphen && beforePrevious === 'HL'))
    return false;
  // LB25 keeps a number such as `$(1,000.50)` together.
  if (isSign(previous) && isOpening(next) && afterNext === 'NU') return false;
  if ((number && isSign(next)) || (number === 'open' && next === 'NU')) return false;
  return !UNBREAKABLE_PAIR.test(`${previous} ${next}`);
}

function numberStateAfter({ number, next }: Context): Context['number'] {
  if (next === 'NU') return 'open';
  if (number !== 'open') return undefined;
  return next === 'IS' || next === 'SY' ? 'open' : isClosing(next) ? 'closed' : undefined;
}

/** Thai has no spaces between words, so finding them takes a dictionary. Returns where each word starts. */
function findThaiWordStarts(text: string): Set<number> {
  const starts = new Set<number>();
  for (const run of Intl.Segmenter ? text.matchAll(/[ก-๎]+/g) : [])
    for (const { index } of new Intl.Segmenter('th', { granularity: 'word' }).segment(run[0]))
      if (index) starts.add(run.index + index);
  return starts;
}

/** Returns, for each grapheme of a paragraph, whether a line may start with it. */
export function findLineBreaks(graphemes: string[]): boolean[] {
  const classes = graphemes.map(breakClassOf);
  const thaiWordStarts = findThaiWordStarts(graphemes.join(''));
  const context: Context = { next: 'AL' };
  let offset = 0;
  return classes.map((breakClass, i) => {
    const startsThaiWord = thaiWordStarts.has(offset);
    offset += graphemes[i].length;
    // LB9 and LB10: a mark belongs to the character before it. Without such a character, it is a letter.
    if (breakClass === 'CM' && i && context.previous !== 'SP' && context.previous !== 'ZW') return false;
    context.next = breakClass === 'CM' ? 'AL' : breakClass;
    context.afterNext = classes[i + 1];
    // LB8a: there is no break after a zero-width joiner.
    const canBreak =
      i > 0 && !graphemes[i - 1].endsWith('\u200d') && (startsThaiWord || allowsBreak(context));
    context.number = numberStateAfter(context);
    context.beforePrevious = context.previous;
    context.previous = context.next;
    if (breakClass !== 'SP') context.lastNonSpace = context.next;
    return canBreak;
  });
}
