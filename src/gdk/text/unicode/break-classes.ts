// The line-breaking classes of Unicode Annex #14. Regular expressions cannot test this property, so it is
// derived from properties that they can test, plus lists of exceptions. The lists leave out historic scripts.

/** Each class has its name from the annex. Classes that behave alike are merged. */
const CLASSES = {
  /** Space. */
  SP: / /,
  /** Zero-width space. */
  ZW: /\u200b/,
  /** Word joiner. */
  WJ: /[\u2060\ufeff]/,
  /** Glue, such as the no-break space. */
  GL: /[\xa0༈༌༒࿙࿚\u180e\u2007‑\u202f]/,
  /** Placeholder for an embedded object. */
  CB: /\ufffc/,
  /** Hyphen-minus. */
  HY: /-/,
  /** Slash. */
  SY: /\//,
  /** Em dash. */
  B2: /[—⸺⸻]/,
  /** Ellipsis. */
  IN: /[․-…⋯︙]/,
  /** Separator inside a number. */
  IS: /[,.:;\u037e։\u060c\u060d\u07f8⁄︐︓︔]/,
  /** Exclamation or question mark. */
  EX: /[!?\u05c6\u061b\u061d-\u061f\u06d4\u07f9།-༑༔᠂᠃᠈᠉᥄᥅❢❣⸮⹓⹔꘎︕︖﹖﹗！？]/,
  /** Quotation mark, which may open or close a quotation. */
  QU: /["'\p{Pi}\p{Pf}❛-❠⸀-⸋]/u,
  /** Opening punctuation. OW is the East Asian kind, which may be separated from a word before it. */
  OW: /(?=\p{Ps})[\u2329\u3000-\uffff]/u,
  OP: /[\p{Ps}¡¿⸘]/u,
  /** Closing parenthesis. */
  CP: /[)\]]/,
  /** Other closing punctuation. */
  CL: /[\p{Pe}、。︑︒﹐﹒，．｡､]/u,
  /** Sign after a number. */
  PO: /[%¢°\u0609-\u060b\u066a৲৳৹൹‰-‷⁗₧₶₻₾\u20c0℃℉꠸\ufdfc﹪％￠]/,
  /** Sign before a number. */
  PR: /[\p{Sc}+\\±№−∓]/u,
  /** Nonstarter, such as a small kana. */
  NS: /[៖‼‽⁇-⁉々〜〻〼ぁぃぅぇぉっゃゅょゎゕゖ゛-ゞ゠ァィゥェォッャュョヮヵヶ・-ヾㇰ-ㇿꀕ﹔﹕：；･ｧ-ｰﾞﾟ\u{1b132}-\u{1b167}]/u,
  /** Break before. */
  BB: /[´ˈˌ˟౷಄༁-༄༆༇༉༊࿐࿑࿓᠆\u1ffd꣼]/,
  /** Exceptions to the classes below, which behave like letters. */
  XX: /[\u0387\u05c3\u0600-\u0605\u06dd\u0700-\u070f\u0830-\u085e\u08e2๏၌-၏።-፨᙮៙៰-៹᧠-᧿―⸚\u2061-\u2064⏩-⏬◽◾♈-♓⚓-⚫⛎✅✨-❗➕-➿⬛-⭕㉈-㉏䷀-䷿🄀-🄌🄐-🅬🅰-🆬🎜🎝🎵🎶🎼💠💢💤💯💱💲🔀-🔆🔗-🔤🔲-🕉🗔-🗛🗴-🗹🙐-🙿🜀-🝳🞀-🟔🠀-🤋🨀-🩓]/u,
  /** Break after. */
  BA: /[\t|\xad๚๛་༴྅྾྿࿒៘៚᭠‧⁖⁘-⁛⁝⁞⸎-⸕⸙⸪-⸭⸰⸱⸳⸴⸽⸾⹃-⹊\u3000]|(?![\u3000-\u30ff\ufe30-\uffff])[\p{Zs}\p{Term}\p{Pd}]/u,
  /** Combining mark or control character, which takes the class of the character before it. */
  CM: /[\p{M}\p{Cc}\p{Cf}〵]/u,
  /** Digit. */
  NU: /(?![０-９])[\p{Nd}\u066b\u066c]/u,
  /** Hebrew letter. */
  HL: /(?=\p{L})\p{sc=Hebrew}/u,
  /** Flag. */
  RI: /\p{RI}/u,
  /** Ideograph, kana, Korean syllable or emoji. */
  ID: /[\p{Ideo}\p{EPres}\p{sc=Hang}\p{sc=Hira}\p{sc=Kana}\u2e80-\ua4cf\ufe30-\ufe6f\uff00-\uff60￢-￤⏱⏲☀-☃☘☚-☟☹-☻♨⚿-⛈⛍⛏-⛑⛓⛘⛙⛜⛟-⛡⛱-⛴⛷-⛹⛾-✄✈-✍❤\u{1f000}-\u{1faff}]/u,
};

/** AL is the class of ordinary letters and symbols. */
export type BreakClass = Exclude<keyof typeof CLASSES, 'XX'> | 'AL';

const classCache = new Map<number, BreakClass>();

/** Returns the class of a grapheme, which is the first class above that matches its first character. */
export function breakClassOf(grapheme: string): BreakClass {
  const codePoint = grapheme.codePointAt(0) as number;
  let breakClass = classCache.get(codePoint);
  if (!breakClass) {
    const character = String.fromCodePoint(codePoint);
    const [name] = Object.entries(CLASSES).find(([, pattern]) => pattern.test(character)) ?? ['XX'];
    breakClass = (name === 'XX' ? 'AL' : name) as BreakClass;
    classCache.set(codePoint, breakClass);
  }
  return breakClass;
}
