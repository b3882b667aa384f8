import { defineMessages } from '../define.ts';

export const orderFileMessages = defineMessages({
  'orderFile.save': { en: 'Save as a file…', hr: 'Spremi kao datoteku…', de: 'Als Datei speichern…' },
  'orderFile.saved': {
    en: 'The order is saved as a file.',
    hr: 'Nalog je spremljen kao datoteka.',
    de: 'Der Auftrag ist als Datei gespeichert.',
  },
  'orderFile.savedWithoutPlan': {
    en: 'The order is saved without its plan, which is out of date or shared with other orders.',
    hr: 'Nalog je spremljen bez plana, jer je plan zastario ili zajednički s drugim nalozima.',
    de: 'Der Auftrag ist ohne seinen Plan gespeichert, da dieser veraltet ist oder für mehrere Aufträge gilt.',
  },
  'appMenu.open-order': { en: 'Open an order file…', hr: 'Otvori datoteku naloga…', de: 'Auftragsdatei öffnen…' },
  'orderFile.title': { en: 'Open order {order}', hr: 'Otvaranje naloga {order}', de: 'Auftrag {order} öffnen' },
  'orderFile.holds': {
    en: 'Rows of parts: {rows, number}',
    hr: 'Redaka dijelova: {rows, number}',
    de: 'Teilezeilen: {rows, number}',
  },
  'orderFile.lead': {
    en: 'Your stock counts stay as they are. Your saw settings and prices change only where you tick a box.',
    hr: 'Vaše stanje zaliha ostaje kakvo jest. Postavke pile i cijene mijenjaju se samo gdje označite kućicu.',
    de: 'Ihre Bestände bleiben, wie sie sind. Ihre Sägeeinstellungen und Preise ändern sich nur, wo Sie ein Häkchen setzen.',
  },
  'orderFile.numberInUse': {
    en: 'You have an order with this number already. This one is added beside it.',
    hr: 'Već imate nalog s ovim brojem. Ovaj se dodaje uz njega.',
    de: 'Sie haben schon einen Auftrag mit dieser Nummer. Dieser kommt daneben hinzu.',
  },
  'orderFile.otherCurrency': {
    en: 'The file’s prices are in {currency}. They are not converted.',
    hr: 'Cijene u datoteci su u valuti {currency}. Ne preračunavaju se.',
    de: 'Die Preise der Datei sind in {currency}. Sie werden nicht umgerechnet.',
  },
  'orderFile.inFile': { en: 'In the file', hr: 'U datoteci', de: 'In der Datei' },
  'orderFile.here': { en: 'Here', hr: 'Ovdje', de: 'Hier' },
  'orderFile.useFor': { en: 'Material for {name}', hr: 'Materijal za {name}', de: 'Material für {name}' },
  'orderFile.new': { en: 'New: {name}', hr: 'Novi: {name}', de: 'Neu: {name}' },
  'orderFile.same': {
    en: 'Its settings and sizes match.',
    hr: 'Postavke i veličine se podudaraju.',
    de: 'Einstellungen und Größen stimmen überein.',
  },
  'orderFile.isNew': {
    en: 'It is made with the file’s settings and sizes, and with nothing on hand.',
    hr: 'Stvara se s postavkama i veličinama iz datoteke, bez zalihe.',
    de: 'Es wird mit den Einstellungen und Größen der Datei angelegt, ohne Bestand.',
  },
  'orderFile.differs': {
    en: 'Your {name} differs:',
    hr: 'Vaš materijal {name} se razlikuje:',
    de: 'Ihr Material {name} weicht ab:',
  },
  'orderFile.setting': {
    en: '{setting}: {theirs} in the file, {own} here',
    hr: '{setting}: u datoteci {theirs}, ovdje {own}',
    de: '{setting}: {theirs} in der Datei, hier {own}',
  },
  'orderFile.missing': {
    en: 'Sizes that you do not have: {sizes}',
    hr: 'Veličine koje nemate: {sizes}',
    de: 'Größen, die Sie nicht haben: {sizes}',
  },
  'orderFile.takeSettings': {
    en: 'Give my material the file’s settings and sizes',
    hr: 'Prenesi postavke i veličine iz datoteke na moj materijal',
    de: 'Einstellungen und Größen der Datei in mein Material übernehmen',
  },
  'orderFile.takePrices': {
    en: 'Take the file’s prices',
    hr: 'Preuzmi cijene iz datoteke',
    de: 'Preise der Datei übernehmen',
  },
  'orderFile.takePlan': {
    en: 'Take over its plan, which reserves stock here',
    hr: 'Preuzmi plan, što ovdje rezervira zalihu',
    de: 'Plan übernehmen, was hier Bestand reserviert',
  },
  'orderFile.addOffcuts': {
    en: 'Add the offcuts that the plan cuts from to my rack ({count, number}), unless I have them',
    hr: 'Dodaj na moj regal ostatke iz kojih plan reže ({count, number}), ako ih nemam',
    de: 'Reststücke, aus denen der Plan sägt ({count, number}), in mein Lager aufnehmen, falls sie fehlen',
  },
  'orderFile.open': { en: 'Open the order', hr: 'Otvori nalog', de: 'Auftrag öffnen' },
  'orderFile.opened.whole': {
    en: 'The order is here, with the same plan.',
    hr: 'Nalog je ovdje, s istim planom.',
    de: 'Der Auftrag ist da, mit demselben Plan.',
  },
  'orderFile.opened.partly': {
    en: 'The order is here. Its plan is not quite the sender’s: what did not suit your stock or saw was planned again.',
    hr: 'Nalog je ovdje. Plan nije posve pošiljateljev: ono što ne odgovara vašoj zalihi ili pili planirano je iznova.',
    de: 'Der Auftrag ist da. Sein Plan ist nicht ganz der des Absenders: Was nicht zu Ihrem Bestand oder Ihrer Säge passte, wurde neu geplant.',
  },
  'orderFile.opened.none': {
    en: 'The order is here, as a draft.',
    hr: 'Nalog je ovdje, kao skica.',
    de: 'Der Auftrag ist da, als Entwurf.',
  },
  'orderFile.foreign': {
    en: 'This is not an order file of Kroj.',
    hr: 'Ovo nije Krojeva datoteka naloga.',
    de: 'Dies ist keine Auftragsdatei von Kroj.',
  },
  'orderFile.incomplete': {
    en: 'The order file is damaged: it breaks off, or a part of it cannot be read. Ask for it again.',
    hr: 'Datoteka naloga je oštećena: prekida se ili se dio ne može pročitati. Zatražite je ponovno.',
    de: 'Die Auftragsdatei ist beschädigt: Sie bricht ab oder ist teilweise unlesbar. Bitten Sie um eine neue.',
  },
  'orderFile.changed': {
    en: 'The order file is damaged: it has changed since it was saved. Ask for it again.',
    hr: 'Datoteka naloga je oštećena: promijenila se nakon spremanja. Zatražite je ponovno.',
    de: 'Die Auftragsdatei ist beschädigt: Sie wurde nach dem Speichern verändert. Bitten Sie um eine neue.',
  },
  'orderFile.faulty': {
    en: 'The order file is damaged: the value at {place} is missing, wrong or past a limit.',
    hr: 'Datoteka naloga je oštećena: vrijednost na mjestu {place} nedostaje, pogrešna je ili prelazi ograničenje.',
    de: 'Die Auftragsdatei ist beschädigt: Der Wert bei {place} fehlt, ist falsch oder überschreitet eine Grenze.',
  },
  'orderFile.tooLarge': {
    en: 'The order file holds more than a million values, which is past the limit.',
    hr: 'Datoteka naloga ima više od milijun vrijednosti, što prelazi ograničenje.',
    de: 'Die Auftragsdatei enthält mehr als eine Million Werte und überschreitet damit die Grenze.',
  },
  'orderFile.newer': {
    en: 'This order file is of version {version}, from a newer Kroj. This one reads up to version {known}. Update Kroj to open it.',
    hr: 'Ova datoteka naloga ima verziju {version}, iz novijeg Kroja. Ovaj čita do verzije {known}. Ažurirajte Kroj da biste je otvorili.',
    de: 'Diese Auftragsdatei hat Version {version} und stammt aus einem neueren Kroj. Dieses liest bis Version {known}. Aktualisieren Sie Kroj, um sie zu öffnen.',
  },
  'orderFile.choices': {
    en: 'Choose a material here for each material in the file.',
    hr: 'Za svaki materijal u datoteci odaberite materijal ovdje.',
    de: 'Wählen Sie für jedes Material der Datei ein Material von hier.',
  },
  'orderFile.partlyPriced': {
    en: 'Only some sizes of {own} would then have a price, and it could not be planned. Change its ticks, or choose a new material.',
    hr: 'Tada bi samo neke mjere materijala {own} imale cijenu, pa se ne bi mogao planirati. Promijenite njegove kvačice ili odaberite novi materijal.',
    de: 'Dann hätten nur manche Größen von {own} einen Preis, und es ließe sich nicht planen. Ändern Sie die Häkchen, oder wählen Sie ein neues Material.',
  },
  'orderFile.otherKind': {
    en: '{own} cannot stand for {name}: it is archived, or of another kind.',
    hr: '{own} ne može zamijeniti {name}: arhiviran je ili je druge vrste.',
    de: '{own} kann nicht für {name} stehen: Es ist archiviert oder von anderer Art.',
  },
});
