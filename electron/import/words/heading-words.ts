// The words of column headings, folded. Each line is a language: English, Croatian, German, French, Spanish, Italian,
// Polish. Short lists stand on one line in that order.
import { containing, exactly } from './phrase.ts';

export const LENGTH = containing(
  '(?:cut|part|bar)?(?:lengths?|lenght|legnth)|len|lgth|lng',
  'duljin[ae]|duzin[ae]|dulj|duz',
  '[a-z]*lae?ngen?|lg',
  'longueurs?|long|lgr',
  'longitud(?:es)?|largo',
  'lunghezz[ae]|lungh?',
  'dlugosci?|dlug|dl',
  'длина|дужина|dolzina|delka|lengte|comprimento',
);
export const LENGTH_LETTER = exactly('l|g l|b l|l [12]');
/** Stands for the length only where no column is called so. */
export const MEASURE = exactly(
  '(?:cut |cutting )?(?:sizes?|dimensions?|dim|measures?|measurements?)|cuts?',
  'mjer[ae]|dimenzij[ae]|rez',
  '(?:zuschnitts?|schnitt|sage|roh|fertig)?masse?|abmessung(?:en)?|zuschnitt|grosse',
  'cotes?|mesures?|taille|debit|coupe',
  'medidas?|dimensiones|tamano|corte',
  'misur[ae]|dimension[ei]|taglio',
  'wymiary?|rozmiar',
);
/** Inventor counts a frame member in lengths: the quantity of one unit is its length. */
export const UNIT_QUANTITY = containing(
  '(?:base|unit) (?:qty|quantity)',
  'jedinicna kolicina|osnovna kolicina',
  '(?:basis|einheiten|einheits)(?:menge|anzahl)',
  '(?:qte|quantite) (?:de base|unitaire|d unites?|unite)',
  '(?:ctdad|cantidad|cant) (?:de |por )?(?:base|unidad(?:es)?|unitaria)',
  '(?:qta|quantita) (?:di )?(?:base|unita|unitaria)',
  'ilosc (?:jednostkowa|bazowa|podstawowa|jednostek)',
);
export const QUANTITY = containing(
  'quantity|quantities|qty|qnty|qnt|quant|quan|count|copies|pcs|amount|(?:no|number) of [a-z]+|no off|no req[a-z]*',
  'kolicin[ae]|kol|kom|komada|komadi',
  '(?:gesamt|objekt|element|teile|stangen|bestell)?(?:anzahl|menge)|anz|stue?ckzahl|stue?ck|stk|stck',
  'quantites?|qtes?|qt|nb|nbre?|nombre de (?:pieces?|barres?)',
  'cantidad(?:es)?|cant|ctdad|ctd|uds|unidades|pzas|(?:n|no|numero) (?:de )?piezas',
  'quantita|qta|q ta|pezzi|pz',
  'ilosc|^il$|liczba|sztuki?|szt',
  'количество|кол|количина|aantal|pocet|quantidade|qtde?',
);
/** A pivot table's `Count of Length` is a quantity. */
export const COUNT_OF_LENGTHS = exactly(
  '(?:count|number|no|pieces|pcs|qty|anzahl|stuck|stk|broj|kom) (?:of|per|von|pro|je|po) (?:lengths?|langen?|duljini|duzini)',
);
export const COUNT_OF_ITEMS = containing('items?|objekt[a-z]+|element[a-z]*|articles?|articol[oi]|pozycji');
export const ON_HAND = exactly(
  'on hand|in stock|stock|available',
  'na zalihi|zaliha|stanje|na stanju',
  '(?:lager)?bestand|vorrat|auf lager',
  'en stock|existencias|giacenza|stan',
);
/** Counts the pieces or names them, as its cells show. */
export const PIECES = exactly(
  'pieces?|parts|units|each|off|required|needed|x|q|pc|pce|pces|st|teile|nombre|piezas?|pezzo|komad',
);
/** Numbers the rows or counts the pieces, as its cells show. */
export const NUMBER = exactly('no|nos|n|nr|num|number|nummer|broj|br|numero|numer|#');
export const POSITION = exactly(
  '(?:item|part|line|row|piece|pos|position|teile?|lfd) ?(?:no|nr|#|pos|position|id|num)|item number|(?:part )?mark',
  'pos|position|positions?nummer|posnr|item|id|ref|reference|row|line|index|idx|code|assembly pos',
  'poz|pozicija|r ?br?|red(?:ni)? br(?:oj)?|sifra|stavka',
  'objekt|object|rep|repere|article|(?:n|no) (?:d )?article',
  'posicion|(?:n|no|n o) (?:de )?elemento|marca|codigo|referencia',
  'posizione|(?:num|n|nr) articolo|articolo|codice',
  'lp|l p|ob|pozycja|nr elementu',
);
export const PART_NUMBER = exactly(
  'part number|(?:bauteil|teile?|artikel|sach|zeichnungs) ?(?:nummer|nr)|broj dijela',
  '(?:numero|n|no|n o|num) (?:de |di )?(?:piece|pieza|parte)|(?:numer|nr) czesci',
);
/** Never a profile, whatever its cells say. Kroj's own exports use these. */
export const LABEL = exactly('labels?|oznaka|beschriftung|etiquette|etiqueta|etichetta|etykieta');
export const NAME = exactly(
  '(?:(?:part|item|piece|component|member|body) ?)?names?|parts?|component|designation|element|member|title|detail',
  '(?:naziv|ime)(?: (?:dijela|elementa|pozicije|komada))?|dio',
  '(?:teile?|bauteil) ?(?:name|bezeichnung)|bezeichnung|benennung|teil|bauteil|komponente|artikel',
  'nom(?: de (?:la )?piece)?|libelle|intitule|composant',
  'nombre de (?:la )?pieza|designacion|denominacion|elemento|componente',
  'nome(?: (?:del )?(?:pezzo|parte))?|designazione|denominazione|parte|particolare',
  'nazwa(?: (?:elementu|czesci))?|oznaczenie|czesc|detal',
  'наименование|название|деталь|назив',
);
export const DESCRIPTION = exactly(
  '(?:(?:part|item) )?(?:description|desc|descr)|opis|beschreibung|descripcion|descrizione',
);
export const MATERIAL = containing(
  'materials?(?:name|bezeichnung)?|mat|grade|species|wood|timber|lumber|alloy',
  'materijala?|kvaliteta|drv[oa]',
  'werkstoff|gue?te|stahlgute|holz|holzart',
  'matieres?|materiaux?|materiel|essence|nuance|qualite|bois',
  'materiale?s?|calidad|madera|qualita|essenza|legno',
  'materialu|gatunek|drewno',
  'материал|материјал',
);
export const PROFILE = containing(
  'profiles?|sections?|shape|stock (?:number|no|size|name)|tube|pipe',
  'profila?|presjek|presek|cijev',
  'profil(?:name|bezeichnung|typ)|querschnitt|halbzeug|bestandsnummer|rohmaterial|rohr',
  '(?:numero|n|no) de stock',
  'perfil|seccion|(?:numero|n|no|n o) de (?:almacenamiento|inventario|existencias)',
  'profilo|profilato|sezione|(?:numero|n) (?:di )?(?:magazzino|scorta)',
  'profilu|przekroj|ksztaltownik|(?:numer|nr) (?:katalogowy|magazynowy|materialu)',
  'профиль',
);
/** Bars that differ in these cannot stand in for each other. */
export const FINISH = exactly(
  '(?:colou?r|finish|coating|treatment|ral|boja|farbe|oberflache|beschichtung|couleur|finition|acabado|colore|finitura|kolor)' +
    '(?: (?:ral|inside|outside|unutra|vani|innen|aussen))?',
);
export const SIDES = {
  width: containing(
    'width|^w$|^b$|sirina|[a-z]*breite|largeur|larg|ancho|anchura|larghezza|largh|szerokosc|szer|ширина',
  ),
  height: containing('height|depth|^[ah]$|visina|[a-z]*hoe?he|tiefe|hauteur|alto|altura|altezza|wysokosc|wys|высота'),
  thickness: containing(
    'thickness|thick|thk|wall|^[st]$|debljina|[a-z]*dicke|[a-z]*stae?rke|epaisseur|ep|espesor|grosor|grueso|spessore',
    'grubosc|grub|толщина',
  ),
  diameter: containing('diameter|dia|diam|^o?d$|promjer|durchmesser|diametre|diametro|srednica'),
};
export const UNIT = exactly(
  'units? of measure|(?:base |length )?unit|uom|u m|um|jm|j m|me|(?:mjerna )?jedinica(?: mjere)?|jed mj',
  '(?:basis|mass|mengen|langen)?einheit|unite|unidad|unita(?: di misura)?|jednostka',
);
export const TYPE = containing('type|kind|category|vrsta|tip|(?:material)?(?:typ|art)|kategorie|tipo|rodzaj');
export const ENABLED = exactly(
  'enabled?|active|included?|use|aktivno|ukljuceno|aktiv|aktiviert|actif|activ[oa]|activado|habilitado',
  'attivo|abilitato|aktywny|wlaczony',
);
export const ANGLE = containing(
  'angles?|mitres?|miters?|bevel|kut|kutovi|ugao|gerung|[a-z]*winkel|gehrung|onglet|angulos?|inglete|angol[oi]|katy?|^[αβ]$',
);
export const SECOND_END = containing(
  '2|b|r|end|right|kraju?|desno|desni|zavrsni|ende|endwinkel|rechts|fin|droite?|d|final|derech[oa]|fine|destro|dx|prawy',
  'koniec|koncowy',
);
export const FIRST_END = containing(
  '1|a|l|start|left|pocetak|pocetku|pocetni|lijevo|lijevi|anfang|(?:anfangs|start)winkel|links|debut|gauche|g',
  'inicio|inicial|izquierd[oa]|inizio|sinistro|sx|lewy|poczatek|poczatkowy',
);
export const PRICE = containing(
  '^[eg]p$|prices?|costs?|cijena|[a-z]*preis(?:einheit)?|kosten|prix|cout|precio|coste?|prezzo|costo|cena',
);
export const OFFCUT = containing(
  'offcuts?|remnants?|remaining|leftovers?|drops?|ostat(?:ak|ci|ka)|rest(?:e|stucke?|lae?nge|eliste)?|chutes?|retal|retazo|sfrido|spezzone|resztka',
);
export const CAN_BUY = exactly('can (?:be )?(?:buy|bought)|moze se kupiti|kaufbar|bestellbar');
export const LOCATION = exactly(
  'location|place|rack|shelf|bin|mjesto|lokacija|regal|polica|lagerort|lagerplatz|ort|fach',
  'emplacement|ubicacion|ubicazione|lokalizacja|miejsce',
);

export const RAW = containing(
  'allowance|zugabe|over|raw|rough|cut|cutting|cutlength|saw|gross|blank',
  'sirov[ao]|grub[ao]|rezanja|rezna|krojna|bruto',
  'roh[a-z]*|zuschnitt[a-z]*|schnitt[a-z]*|sage[a-z]*|brutto[a-z]*',
  'brute?|debit|coupe|crud[ao]|brut[ao]|corte|grezz[ao]|taglio|lorda|wstepna|surowa|ciecia',
);
export const FINISHED = containing(
  'finish|finished|final|net|bbox|gotov[ao]|konacna|neto|zavrsna|fertig[a-z]*|netto[a-z]*',
  'finie?|capable|nette|acabad[ao]|neta|finit[ao]|finale|netta|finalna|gotowa',
);
export const TOTAL = containing(
  'totals?|tot|sum|subtotal|cumulative|extended|ukupn[aoi]|uk|zbroj|gesamt[a-z]*|ges|summe',
  'totale?|cumul[a-z]*|suma|complessiva|calkowita|laczna|razem',
);
export const OF_STOCK = containing(
  'stock|bar|sipke|stangen?[a-z]*|lager[a-z]*|liefer[a-z]*|barres?|barra|commerciale?|handlowa|sztangi',
);
/** Figures that are not read, but show how the file writes its numbers. */
export const FIGURE = containing(
  'weight|wt|area|volume|mass|kg|tezina|masa|povrsina|[a-z]*gewicht|[a-z]*flache|volumen',
  'poids|surface|aire|peso|superficie|waga|ciezar|powierzchnia',
);
/** Makes a heading about something else: `Edge length 1`, `Angle direction`, but not `Length with allowance`. */
export const ASIDE = containing(
  'edges?|edging|band|banding|url|tolerance|direction|rotation|grain|instances?|kerf|waste|remaining(?! length)|done',
  '(?<!(?:incl|including|inkl|with|mit) )(?:allowance|oversize|[a-z]*zugabe)',
  'rub|traka|kante[a-z]*|toleranz|[a-z]*richtung|[a-z]*drehung',
  'chants?|cantos?|borde|bord[oi]|bordatura|okleina|obrzeze|krawedz',
);
/** Neither a count nor a name of the part, unless the heading says so too, as `Order quantity` does. */
export const PAPERWORK = containing(
  'notes?|remarks?|comments?|date|week|year|order|job|project|customer|page|phase|level|floor|room|revision|rev|drawing',
  'napomena|datum|tjedan|nalog|kupac|bemerkung(?:en)?|woche|kw|auftrag[a-z]*|projekt|kunde',
  'remarques?|commande|notas?|pedido|ordine|uwagi|zlecenie',
);
/** The opposite of `ENABLED`. */
export const DISABLED = exactly(
  'disabled?|excluded?|skip|ignored?|cancell?ed|iskljuceno|otkazano|storno|stornirano|deaktiviert|storniert',
  'desactive|annule|desactivado|anulado|escluso|annullato|anulowano',
);
export const ORDERED = containing(
  '^order$|job \\d+|order \\d+|week \\d+|nalog \\d+|tjedan \\d+|kw \\d+|auftrag \\d+|^commande$|^pedido$|^ordine$',
);
export const LEVEL = exactly('level|razina|ebene|stufe|niveau|nivel|livello|poziom');
export const DONE = exactly('done|finished|gotovo|izrezano|erledigt|geschnitten|fait|hecho|fatto|gotowe');
export const SPARE = exactly('spares?|extra|reserve|rezerva|ersatz|reserva|scorta|zapas');
/** Adds to the length, or takes its place. */
export const BESIDE_LENGTH = containing(
  'allowance|oversize|fraction|frac|(?:8|16|32) (?:th|nd)s?|long point|nadmjera|dodatak|[a-z]*zugabe|aufmass|ubermass',
  'surcote|sobremedida|sovrametallo|naddatek',
);
export const STATUS = exactly('status|state|statut|estado|stato');
/** A size under such a heading is one of the machining, and not of the bar. */
export const MACHINING = containing(
  'machining|tapping|holes?|bore|drill(?:ing)?|thread|tap(?:ped)?|tenons?|mortises?|notch|groove|dado|rabbet|rebate|pocket|chamfer|hook',
  'bend|bolt|screw|offset|spacing|pitch|radius|rup[ae]|provrta?|utora?|navoja?|cepa?',
  '[a-z]*bohr[a-z]*|loch[a-z]*|gewinde[a-z]*|zapfen[a-z]*|nut(?:breite|tiefe)?|falz[a-z]*|fase',
  'trous?|percage|rainure|agujeros?|taladro|ranura|for[oi]|otwor[uy]?',
);
/** These say where a part goes or comes from, so their values may differ between the parts of one material. */
export const WHEREABOUTS = containing(
  'use[sd]?|usage|purpose|function|role|where|for|(?:sub ?)?assembly|assy|group|module|zone|area|side|wall|axis|frame',
  'cabinet|product|model|parent|layer|step|stage|operations?|process|machine|priority|source|supplier|vendor|link|site',
  'image|photo|picture|file|path|tags?|badges?|orientation|ends?|joints?|joinery|details?|info|change|by|who|nodes?|sku',
  'id|no|nr|number|code|ref|mark|names?|status|check(?:ed)?|ok|from|to|frontside|backside',
  'lot|batch|cart|due|operator|design|furniture|window|door|configuration|bom|hand|handing|cuts?|sheet|storey|building',
  'namjena|napomen[ae]|obrada|pozicija|mjesto|rok|kommission|lage|termin|sklop|proizvod|grupa|dobavljac|od|do|verwendung|zweck|baugruppe|gruppe|produkt|raum|lieferant|hinweise?',
  'notiz(?:en)?|kommentar|bearbeitung|utilisation|ensemble|fournisseur|commentaires?|uso|conjunto|proveedor',
  'observaciones|comentarios?|utilizzo|gruppo|fornitore|zespol|dostawca',
);
/** Over numbers or codes that no other rule knows, these words say that they are the bar's size. */
export const BAR_SIZE = containing(
  'size|gauge|dia|bar|rebar|rod|stock|sipka|stab|stange|barre|barra|varilla|calibre|fi|pret',
);
/** A mitred piece is cut to its longest edge, which is longer than this. */
export const INSIDE = containing(
  'inside|inner|internal|short (?:point|side|edge)|unutarnj[aei]|unutrasnj[aei]|innen[a-z]*|lichte[a-z]*',
  'interieure?|interior|intern[ao]|wewnetrzna',
);
/** In a row of units under the header. */
export const OTHER_UNITS = exactly('k?g(?: m)?|t|lbs?(?: ft)?|deg|(?:[cdm]?m|in|ft) [23]|sq (?:m|ft)|eur|usd|text');
/** Heads a column that says, row by row, what the price is for. */
export const PRICE_UNIT = exactly(
  'price (?:unit|basis|per)|per|preiseinheit|preis (?:je|pro)|pe|jedinica cijene|unite de prix',
);
/** One leg of a bent bar. */
export const LEG = containing(
  '^[a-z]{3,} [a-e]$|^[a-e] [a-z]{3,}$|(?:leg|segment|krak|schenkel[a-z]*) [a-e1-5]|hooks?',
);
