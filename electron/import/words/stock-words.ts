// The words that tell stock sold by the length from parts and hardware, folded. The languages stand in the order of
// heading-words.ts.
import { hasCrossSection, hasMaterialWord } from './cell-words.ts';
import { containing, exactly, phrase } from './phrase.ts';

/** Unlike `beam` or `bar`, these seldom name a part. */
const STOCK_FORMS = containing(
  'tubes?|tubing|pipes?|conduit|rods?|dowels?|extrusions?|profiles?|[tv] ?slot|rebars?|battens?|lumber|timber|studs?',
  '(?:mgn|hgr|sbr) \\d+(?= rails?)|shafts?|unistrut|allthread|angle iron|(?:flat|round|square) bars?|linear (?:rails?|guides?)|(?:lead|ball) ?screws?',
  'cijevi?|sipk[ae]|letv[ae]|profili?|armatura|tipl[ae]',
  '[a-z]*(?:rohre?|stab|stabe|stangen?|profile?|leisten?)|(?:dach)?latten?|(?:kant|rund)holz|wellen?|betonstahl',
  'tasseaux?|tiges?|chevrons?|tourillons?|tubos?|varillas?|perfil(?:es)?|listones?|tondino|listell[oi]|rury?|pret',
);
const HARDWARE = containing(
  'screws?|bolts?|nuts?|washers?|nails?|rivets?|brackets?|hinges?|cast[eo]rs?|wheels?|bearings?|belts?|pulleys?|motors?',
  'cables?|wires?|ties?|springs?|magnets?|fans?|inserts?|standoffs?|spacers?|handles?|knobs?|slides?|glue|tape|chain',
  'hooks?|caps?|connectors?|couplers?|couplings?|clamps?|switch(?:es)?|filament|strap|rope|cord|varnish|paint|stain|sandpaper|pads|hose|ptfe|[bsf]hcs',
  'vijak|vijci|matic[ae]|podlosk[ae]|sark[ae]|kotac[a-z]*|rucke?|ljepilo',
  '[a-z]*schrauben?|muttern?|scheiben?|nagel|scharniere?|rollen|griffe?|kabel|[a-z]*riemen|leim',
  'vis|boulons?|ecrous?|rondelles?|charnieres?|roulettes?|tornillos?|tuercas?|arandelas?|bisagras?|ruedas?',
  'vit[ei]|bullon[ei]|dad[oi]|cernier[ae]|srub[ay]|wkret[y]?|nakretk[ai]|zawias[y]?',
);
const FASTENERS = containing(
  'screws?|bolts?|nuts?|washers?|nails?|rivets?|[bsf]hcs|vijak|vijci|[a-z]*schrauben?|muttern?|vis|boulons?',
  'tornillos?|vit[ei]|bullon[ei]|srub[ay]|wkret[y]?',
);
/** Heads a group of things that are not cut. */
export const HARDWARE_GROUP = containing(
  'hardware|fasteners?|fixings?|fittings|accessories|electronics|screws|bolts|consumables|okovi?|pribor|vijci',
  'beschlage?|zubehor|kleinteile|schrauben|quincaillerie|visserie|herrajes|tornilleria|ferramenta|okucia',
);
/** In a text such as `X axis 2020 extrusion`, these say where the part goes, and not what it is cut from. */
const PLACE_WORDS = exactly(
  '[xyz](?: axis)?|axis|top|bottom|upper|lower|left|right|front|rear|back|sides?|middle|cent(?:er|re)|base|frame|legs?',
  'uprights?|posts?|cross|braces?|verticals?|horizontals?|gantry|bed|long|short|cut|to|for|the|of|at|each',
  'noga|precka|okvir|bein|rahmen|oben|unten|links|rechts|vorne?|hinten|seite|lang|pied|montant|traverse|de|pata|poste',
);

/** Parts and products. Some of these name stock too, so they stay in a material's name. */
const PART_WORDS = exactly(
  'rails?|beams?|columns?|stiles?|aprons?|slats?|shel(?:f|ves)|joists?|rafters?|stretchers?|jambs?|mullions?|sills?|heads?',
  'supports?|arms?|tables?|chairs?|bench|doors?|drawers?|windows?|lh|rh',
  'stol|stolica|vrata|polica|gore|dolje|lijevo|desno|pfosten|riegel|strebe|zarge|tisch|stuhl|tur|fenster',
);

/** An aluminium extrusion's cross-section in one number, as in `2040`. */
export const SERIES =
  /(?<![\d.,])(?:10|15|20|25|30|40|45|50|60|80)(?:10|15|20|25|30|40|45|50|60|80|90)(?![\d.,]\d|\d| ?mm)/;
/** Reinforcing bar, as in `#4`, `T12` and `15M`, or a threaded rod. */
const BAR_SIZE = /^(?:# ?\d{1,2}|(?:db|rb|hd|[dhnrty]|ø|fi|m) ?(?:[68]|1[0246]|2[0258]|32|40)|[1-5][05]m)$/i;
const GRADE =
  /\b(?:s ?(?:235|275|355|460)|1\.4\d{3}|(?:aisi ?)?3(?:04|16)l?|60(?:6[013]|82)|c ?(?:16|24|45)|gl ?2[48])/i;

const FINISHES = containing(
  'galvani[sz]ed|anodi[sz]ed|stainless|treated|untreated|painted|black|white|silver|natural|pocincan[aoi]?|crn[aoi]|bijel[aoi]',
  'verzinkt|eloxiert|blank|schwarz|weiss|galvanise|noir|blanc|galvanizado|negro|blanco|zincato|nero|ocynkowany',
);

export const namesFinish = (text: string): boolean => FINISHES.test(phrase(text));
export const hasStockForm = (text: string): boolean => STOCK_FORMS.test(phrase(text));

/** Whether it says anything about what a part is cut from. */
export function mentionsStock(text: string): boolean {
  return hasStockForm(text) || hasMaterialWord(text) || hasCrossSection(text) || SERIES.test(text);
}

/** Whether a whole cell is what tells one bar from another: `Carbon rod 5 mm`, `40x40`, `#4` or `S355`. */
export function isStockName(cell: string): boolean {
  const hasSize = hasCrossSection(cell) || (hasStockForm(cell) && /\d/.test(cell));
  return hasSize || GRADE.exec(cell)?.index === 0 || SERIES.exec(cell)?.[0] === cell;
}

/** `2040` for `2040 extrusion` and `8` for `Smooth rod 8 mm`. Empty for a text that names no form of stock. */
export function stockSizeIn(text: string): string {
  if (!hasStockForm(text)) return '';
  const diameter = /(?<![\d.,/-])(?:\d{1,2}(?:[.,]\d)?(?= ?mm)|(?:\d[ -])?\d\/\d+(?=")|\d(?="))|(?<=\bM|Ø ?)\d{1,2}\b/;
  return (SERIES.exec(text) ?? diameter.exec(text))?.[0] ?? '';
}

export const isBarSize = (cell: string): boolean => BAR_SIZE.test(cell);
export const namesHardware = (text: string): boolean => HARDWARE.test(phrase(text)) && !hasStockForm(text);
export const namesFastener = (text: string): boolean => FASTENERS.test(phrase(text)) && !hasStockForm(text);

/** Whether a cell only says what or where a part is, as `Leg` and `front left` do. */
export function namesPlace(cell: string): boolean {
  return phrase(cell)
    .split(' ')
    .some((word) => (PLACE_WORDS.test(word) && word.length > 2) || PART_WORDS.test(word));
}

export function withoutPlaceWords(text: string): string {
  const words = text.split(' ');
  const joinsSides = (at: number): boolean => /\d\S*$/.test(words[at - 1] ?? '') && /^\d/.test(words[at + 1] ?? '');
  return words.filter((word, at) => !PLACE_WORDS.test(phrase(word)) || (word === 'x' && joinsSides(at))).join(' ');
}
