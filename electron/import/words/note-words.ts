// The words of titles, remarks and e-mails, folded. The languages stand in the order of heading-words.ts.
import { containing, exactly } from './phrase.ts';

export const ABOUT_MEASURES = containing(
  'all|units?|lengths?|sizes?|dimensions?|dims|measure[a-z]*',
  'sve|jedinic[ae]|duljin[ae]|duzin[ae]|mjer[ae]|dimenzije',
  'alle|[a-z]*einheit|[a-z]*langen?|masse|[a-z]*angaben|abmessungen',
  'unites?|longueurs?|cotes|unidad(?:es)?|medidas|unita|misure|lunghezze|jednostka|wymiary|dlugosci',
);
/** What else a sentence may have before the unit of its lengths. */
export const AROUND_UNIT = exactly(
  'in|the|are|is|given|shown|of|cut|cutting|list|parts?|note|rest',
  'u|su|je|izrazene|dane|date|popis|dijelova|krojna|lista|mjerna',
  'sind|angegeben|zuschnitt[a-z]*|[a-z]*liste',
  'en|toutes|les|sont|de|debit|todas|las|tutte|le|di|w|wszystkie|podano|podane',
);
/** What a sentence has around the name of a material. */
export const FILLER = exactly(
  'please|cut|and|these|those|the|rest|from|out|of|in|we|need|then|also',
  'molim|trebam|trebamo|izrezati|izrezite|a|i|od|iz|jos',
  'bitte|zuschneiden|schneiden|und|aus|vom|dann|noch',
  'et|en|de|y|e|z',
);
const FEW = String.raw`(?:[2-9]|[1-9]\d{1,2})`;
const SET_WORDS = 'sets?|kits?|garnitur[a-z]*|komplet[a-z]*|kpl|satz|satze|jeux|juegos|zestaw[a-z]*';
export const TIMES = containing(
  `${FEW} (?:x|times|off|pcs|pieces|units|kom|komada|puta|mal|stk|stuck|fois|piezas|pezzi|szt|${SET_WORDS})|x ${FEW}`,
  `^(?:for|za|fur|pour|para|per|dla) ${FEW} [a-z]+|twice|dvaput|zweimal`,
  `(?:quantity|qty|kolicina|anzahl|menge|stuckzahl|quantite|cantidad|quantita|ilosc|${SET_WORDS}) ${FEW}`,
);
export const SETS = containing(SET_WORDS);
/** Counted in these, a number is not one of pieces. */
export const BUNDLES = containing(
  'pairs?|dozens?|packs?|bundles?|boxes|par|para|pari|paket[a-z]*|paare?|dutzend|bunde?|vpe|paires?|pares|coppie|kg',
);

const STOCK_WORDS = [
  '(?:available |raw )?stock(?: (?:available|on hand|lengths?|bars?))?|offcuts?|(?:stock |full )?bars (?:needed|required)',
  'zalih[ae]|na (?:zalihi|stanju)|ostaci|potrebno sipki',
  'lager(?:bestand|ware|langen?)?|bestand|reste|reststucke|stangen(?:bedarf)?|materialbedarf',
  'en stock|chutes|existencias|giacenza|magazyn',
].join('|');
export const OFFCUTS_ALONE = exactly(
  '(?:offcuts?|remnants?)(?: list)?|(?:popis )?osta(?:ci|taka)|reste(?:liste)?|reststucke|chutes|retales|sfridi|resztki',
);
/** Heads rows that are no parts. */
export const OTHER_SECTION = exactly(STOCK_WORDS, 'summary|rekapitulacija|zusammenfassung|recapitulatif|resumen');
/** Labels a row that is no part. */
export const NO_PART_LABEL = new RegExp(
  [
    exactly(STOCK_WORDS, 'kerf|blade(?: width)?|bar length|sirina reza|duljina sipke|schnittbreite|stangenlange')
      .source,
    '^(?:order|job|nalog|auftrag) (?:no|nr|br|number)$',
    containing('in stock|on hand|auf lager|na (?:zalihi|stanju|lageru)').source,
  ].join('|'),
);
export const CANCELLED = containing(
  'cancell?ed|deleted|void|obsolete|(?:do not|don t) cut|not needed|already cut',
  'storno|stornirano|otkazano|ponisteno|ne rezati|ne treba|izrezano',
  'storniert|entfallt|gestrichen|erledigt|nicht (?:schneiden|sagen)',
  'annulee?|anulad[oa]|cancelad[oa]|annullat[oa]|anulowan[aeoy]',
);
/** Below it, an e-mail quotes an earlier one. */
export const EARLIER_MAIL = containing(
  'original message|wrote$|izvorna poruka|napisao|napisala|ursprungliche nachricht|schrieb|a ecrit|escribio|ha scritto|napisal',
);
/** Stands between the rows of a printed list or an e-mail, and heads no group. */
export const NO_GROUP = containing(
  '^(?:page|stranica|seite|pagina|strona) \\d+|continued|nastavak|fortsetzung|^notes?$|^napomena$|thanks?|hvala|danke|wrote$',
);
/** Begins a heading that says what the parts are for, and not what they are cut from. */
export const FOR_PRODUCT = containing('^(?:for|za|fur|pour|para|per|dla)');
