// The words of sheet goods, their grain and their edging, folded. The languages stand in the order of heading-words.ts.
import { woodOrMetalIn } from './cell-words.ts';
import { containing, exactly, folded, phrase } from './phrase.ts';

/** These name sheet goods wherever they stand. */
const SHEET_MATERIALS = containing(
  'plywood|ply|mdf|hdf|mfc|osb|mdp|hpl|(?:chip|hard|block|particle|fibre|fiber|foam|plaster) ?board|melamine|masonite',
  'drywall|baltic birch|sheet (?:metal|goods?|steel)|plexiglass?|perspex|dibond|coroplast',
  'iveral|iverica|univer|lesonit|medijapan|sper ?ploca|sper|panel ?ploca|lim',
  '[a-z]*sperrholz|multiplex|[a-z]{3,}platten?|[a-z]*blech|hartfaser|siebdruck',
  'contreplaque|agglomere|agglo|melamine|isorel|tole',
  'contrachapado|triplay|aglomerado|melamina|tablero|compensado',
  'compensato|multistrato|truciolare|nobilitato|lamiera',
  'sklejka|wiorowa|pilsniowa|blacha',
  'фанера|л?дсп|[мх]дф|двп|лист|multiplexplaat|underlayment',
);
/** These name sheet goods only as a material: a part can be called `Top plate`, and be cut from a bar. */
const SHEET_FORMS = containing(
  'sheets?|plates?|panels?|glass|acrylic|polycarbonate|ploc[ae]|staklo|platten?|glas|acrylglas|panneaux?|cp|plaque|verre',
  'chapa|placa|plancha|vidrio|pannell[oi]|piastra|vetro|plyta|szklo',
);
/** Sold by the length, whatever it is made of. */
const BAR_FORMS = containing(
  'tubes?|tubing|pipe|rods?|bars?|dowel|profile?|extrusion|strips?|battens?|skirting|mou?ldings?|architrave|trim|angle',
  'channel|beam|joist|stud|rail|(?:wall|sole|sill|top|bottom) plates?|fib(?:er|re)',
  'cijev|sipka|letv[a-z]*|lajsna|[a-z]*(?:rohr|stab|leiste|(?<!p)latte|profil)|tasseau|plinthe|tubo|liston|listello|listwa',
);
/** A plate as steel detailers write it: `PL10*200`. */
const PLATE_CODE = /^(?:pl|plt|bl|ble) ?\d[\d.,/]*"? ?(?:[x*] ?\d|$)/;
/** With both sides under 100, as in `Glass bead 12x12` or `2x4 plate`, it is a bar. */
const SMALL_SECTION =
  /(?<![\d./]|[x*] ?)\d{2}(?:[.,]\d)? ?[x*] ?\d{1,2}(?![\d/]| ?[x*])|(?<![\d./])[12] ?x ?(?:[2346]|1[02])(?![\d./])/;

export function isSheetMaterial(material: string): boolean {
  const words = phrase(material);
  if (BAR_FORMS.test(words)) return false;
  if (SHEET_MATERIALS.test(words) || PLATE_CODE.test(folded(material))) return true;
  return SHEET_FORMS.test(words) && !SMALL_SECTION.test(folded(material));
}

/** The sheet material that a part's name or a typed line mentions, as `plywood` in `plywood top`. */
export function sheetMaterialIn(text: string): string | undefined {
  const words = phrase(text);
  return BAR_FORMS.test(words) ? undefined : SHEET_MATERIALS.exec(words)?.[0].trim();
}

/** `Birch plywood` or `Steel plate 5 mm`, but neither `Plywood cabinet` nor `Side panel`, which are products. */
export function isSheetHeading(heading: string): boolean {
  if (!isSheetMaterial(heading)) return false;
  const words = phrase(heading.replace(/\(.*\)/, '')).replace(/ (?:parts|pieces|sheets?|panels|cut ?list|cuts)$/, '');
  const sheet = sheetMaterialIn(heading);
  return sheet
    ? words.endsWith(sheet) || /\d/.test(heading)
    : /\d ?(?:mm|")/.test(heading) || woodOrMetalIn(heading) !== '';
}

export const GRAIN = containing(
  'grain|god|godovi|tekstura|smjer|maserung|[a-z]*faser[a-z]*|struktur|fil|sens|veta|vena(?:tura)?|sloje|uslojenie',
);
/** The opposite of grain. */
export const MAY_TURN = containing('rotate|rotation|rotatable|turn|rotacija|okretanje|drehbar|drehen|girar|obrot');
export const NONE = exactly('none|any|n a|bez|nema|keine?|ohne|egal|sans|aucun|sin|senza|brak');
export const ACROSS = exactly('w|width|across|cross|poprecno|po sirini|q|quer|travers|largeur|ancho|w poprzek');

export const EDGING = containing(
  'edges?|edging|(?:edge ?)?band(?:ing)?|eb|abs|kant|kantiranje|kantovanje|rub|traka|[a-z]*kanten?|umleimer',
  'chants?|cantos?|tapacantos?|bord[oi]|bordatura|okleina|obrzeze|oklejanie|krawedz|кромка',
);
/** Without a word for edging, these head the four edges only where both kinds stand together. */
export const LONG_EDGE_CODE = exactly('[ld] [12]');
export const SHORT_EDGE_CODE = exactly('[wbsk] [12]');
export const LONG_EDGE = containing(
  'l|length|long|top|bottom|front|back|d|duzin[aei]|duljin[aei]|duz[aei]|dug[aei]|prednj[ai]|straznj[ai]',
  'lange?|langs[a-z]*|vorne?|hinten|oben|unten|longueur|avant|arriere|largo|lunghezza|lungo|dlugosci?|dluga',
);
export const SHORT_EDGE = containing(
  'w|width|short|left|right|s|k|sirin[aei]|krac[aei]|kratk[aei]|lijev[aio]|desn[aio]',
  'b|breite?|kurze?|quer[a-z]*|links|rechts|largeur|gauche|droite?|ancho|corto|larghezza|szerokosci?|krotka',
);
export const ALL_EDGES = exactly(
  'all(?: (?:round|around|edges|sides|4))?|4|sve|okolo|alle|rundum|umlaufend|tous|todos',
);
