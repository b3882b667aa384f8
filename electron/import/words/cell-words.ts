// The words in cells that say what a row is. The languages stand in the order of heading-words.ts.
import { containing, exactly, folded, phrase } from './phrase.ts';

const TOTAL_WORDS = [
  '(?:sub ?|grand )?totals?|sum|summary',
  'ukupn[aoi]|sveukupno|zbroj|zbir|medu?zbroj|podzbroj',
  '(?:zwischen|gesamt|end|teil)?(?:summen?|ergebnis)|gesamt(?:lange|menge|anzahl|gewicht)?|insgesamt|ubertrag',
  'sous total|totaux|somme|suma|totales|(?:sub ?)?total[ei]|somma|razem|lacznie|ogolem|итого|всего',
].join('|');
const OF_WHAT = [
  'general|generale|complessivo|parziale|parcial|calkowita|koncowa|czesciowa',
  'length|pieces|parts|pcs|qty|quantity|weight|duljina|duzina|komada|kom|lange|stuck|teile|longueur|piezas|pezzi|sztuk',
  'mm|cm|m|in',
].join('|');
export const ONLY_TOTAL = exactly(`(?:${TOTAL_WORDS})(?: (?:${OF_WHAT}))*(?: (?:for|za|fur|pour|para|per|dla) .*)?`);
export const WITH_TOTAL = containing(TOTAL_WORDS);

const NOT_BARS = {
  sheet: exactly(
    'sheets?(?: goods?| metal| material)?|panels?|plates?',
    'ploc[ae]|plocasti materijali?|lim',
    'platten?(?:werkstoffe?|material|ware)?|blech',
    'panneaux?|tole|tableros?|pannell[oi]|lamiera|arkusz|plyta|blacha',
  ),
  edge: exactly(
    'edge ?band(?:ing)?|edges?|edging|rubna traka|kant traka|kantovanje|kanten?(?:band)?|umleimer',
    '(?:bande de )?chants?|cantos?|tapacantos?|bordatura|bord[oi]|okleina|obrzeze',
  ),
  hardware: exactly(
    'hardware|fasteners?|fittings?|accessor(?:y|ies)|okovi?|dodaci|pribor|zubehor|beschlage?',
    'accessoires?|quincaillerie|accesorios?|herrajes?|accessorio?|ferramenta|dopasowywanie|okuci[ae]|akcesoria',
  ),
  veneer: exactly(
    'veneers?|furnir(?:ski list)?|furnier|(?:feuille de )?placage|chapa(?: de madera)?|impiallacciatura|fornir',
  ),
};
const BARS = exactly(
  'dimensional(?: lumber)?|solid wood|lumber|bars?|linear|undefined|sipk[ae]|masivno drvo|masiv|nedefini[rs]ano',
  'stangen?(?:ware)?|kantholz|massivholz|unbestimmt|barres?|bois massif|non defini|liston|barras?|madera maciza',
  'indefinido|tavole|legno massello|imprecisato|wymiarowy|lite drewno|niezdefiniowany',
);
export const SURPLUS = exactly('surplus|visak|uberschuss');
export const YES = exactly('true|yes|y|1|x|on|da|istina|ja|j|wahr|oui|vrai|si|verdadero|vero|tak|prawda');
export const NO = exactly('false|no|n|0|off|disabled|ne|laz|netocno|nein|falsch|non|faux|falso|nie|falsz');
/** "The same as above". */
export const DITTO = /^(?:["”„〃]|''|[-–]+ ?(?:"|\|\||ii|ll|\/\/) ?[-–]+|ditto|dito|dto\.?|idem|isto|j\.?w\.?)$/i;

const PROFILE_WORDS = containing(
  'tubes?|tubing|pipe|angle|channel|beam|flat|bar|rod|round|square|rectangular|hollow|section|profile?|extrusion',
  'cijevi?|cevi?|kutnika?|plosnat[a-z]*|sipk[ae]|flah|[a-z]*rohr|[a-z]*profil|winkel|[a-z]+stahl|flach[a-z]*|[a-z]*kant',
  'corniere|plat|rond|carre|tubo|tubolare|perfil|angulo|pletina|angolare|piatto|tondo|profil(?:at)?o',
  'rura|katownik|plaskownik|ceownik|pret',
);
const WOOD_AND_METAL_WORDS = [
  'oak|beech|pine|spruce|ash|walnut|maple|birch|cedar|larch|fir|steel|alu|alumini?um|inox',
  'hrast|bukva|bor|smreka|jela|jasen|orah|celik|aluminij|eiche|buche|kiefer|fichte|esche|larche|stahl',
  'chene|hetre|pin|sapin|acier|roble|haya|pino|acero|rovere|faggio|abete|acciaio|dab|buk|sosna|stal',
];
const WOODS_AND_METALS = containing(...WOOD_AND_METAL_WORDS);
const ONLY_WOOD_OR_METAL = exactly(...WOOD_AND_METAL_WORDS);
const STANDARD_SECTION = /\b(?:[srcq]hs|hss|ipe|ipn|he[abm]|up[ne]|unp|pfc|[qr]r[ok]?|fl|diameter|dn) ?\d/;
const CROSS_SECTION = /\d(?:"| ?mm)? ?[x×*] ?\d/i;

export function kindThatIsNoBar(cell: string): keyof typeof NOT_BARS | undefined {
  const words = phrase(cell);
  return (Object.keys(NOT_BARS) as (keyof typeof NOT_BARS)[]).find((kind) => NOT_BARS[kind].test(words));
}

export function isKindOfMaterial(cell: string): boolean {
  return kindThatIsNoBar(cell) !== undefined || BARS.test(phrase(cell));
}

/** `40x40`, `IPE 100` or `Ø20`, anywhere in the text. */
export function hasCrossSection(text: string): boolean {
  return CROSS_SECTION.test(text) || STANDARD_SECTION.test(folded(text));
}

export function hasMaterialWord(text: string): boolean {
  const words = phrase(text);
  return PROFILE_WORDS.test(words) || WOODS_AND_METALS.test(words);
}

/** `Oak` or `Steel tube`, but not `Oak table`, nor `Beam`, which could be a part or a product. */
export function isOnlyMaterial(text: string): boolean {
  const words = phrase(text).split(' ');
  return words.every(hasMaterialWord) && words.some((word) => ONLY_WOOD_OR_METAL.test(word) && word !== 'pin');
}

export function woodOrMetalIn(text: string): string {
  return WOODS_AND_METALS.exec(phrase(text))?.[0].trim() ?? '';
}

/** `40x40` for `Leg 40 × 40`, and also the size of `Ø20` or `M10 rod`. */
export function sectionIn(text: string): string {
  const found = /\d+(?:[.,]\d+)?(?: ?[x*] ?\d+(?:[.,]\d+)?)+|(?<=diameter +|\bfi ?)\d+|^m\d+\b/.exec(folded(text));
  return found?.[0].replaceAll(' ', '') ?? '';
}

/** `Tube 40x40` or `PIPE, SCH 40`, but neither `Shelf 800x300` nor `Cross bar 2`. */
export function namesProfile(text: string): boolean {
  const standard = STANDARD_SECTION.exec(folded(text).trim());
  if (standard) return standard.index === 0 || hasMaterialWord(text) || !standard[0].startsWith('diameter');
  if (CROSS_SECTION.test(text)) return hasMaterialWord(text) || !/\p{L}{3}/u.test(text);
  if (/\d\d\/\d\d/.test(text) && hasMaterialWord(text)) return true;
  return /\d[\d.,/]/.test(text) && PROFILE_WORDS.exec(phrase(text))?.index === 0;
}

const MONTH = `(?:${[
  'jan|feb|mar|apr|ma[iyj]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|mrz',
  'sij|vel|ozu|tra|svi|lip|srp|kol|ruj|lis|stu|pro',
  'fev|avr|jui|aou|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|sty|lut|kwi|cze|sie|wrz|paz|gru',
].join('|')})[a-z]{0,6}\\.?`;
const DATE = new RegExp(
  `^(?:\\d{1,2}[-./ ]+${MONTH}(?:[- ]\\d+)?|${MONTH}[- ]\\d+|\\d{1,4}([-./])\\d{1,2}\\1\\d{2,4}\\.?(?: [\\d:]+)?)$`,
);

/** As a spreadsheet writes the date that it made of `1/4` or `12.5`. */
export function isDateText(text: string): boolean {
  return DATE.test(folded(text));
}
