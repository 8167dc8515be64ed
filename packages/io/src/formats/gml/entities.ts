/** The names of the characters 160 to 255, which GML takes from HTML. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
  Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
  Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute
  icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

const CODES = new Map([
  ...Object.entries({ quot: 34, amp: 38, apos: 39, lt: 60, gt: 62 }),
  ...LATIN_1.split(/\s+/).map((name, i) => [name, 160 + i] as const),
]);

/** Replaces `&eacute;`, `&#233;` and `&#xe9;` by their character. Anything unknown stays as it is. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(\w{2,6}));/g, (entity, number, name) => {
    const code = number === undefined ? CODES.get(name) : Number(`0${number}`);
    return code === undefined || code > 0x10ffff ? entity : String.fromCodePoint(code);
  });
}
