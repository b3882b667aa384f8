import { defineMessages } from '../define.ts';

export const dataViewMessages = defineMessages({
  'dataView.backups': { en: 'Backups', hr: 'Sigurnosne kopije', de: 'Sicherungen' },
  'dataView.rotation': {
    en: 'Kroj backs up every day that you use it, and keeps the last 14 such days and one of each of the last 12 months. These copies share a disk with your data, so now and then save one to another drive.',
    hr: 'Kroj izrađuje kopiju svakoga dana rada te čuva posljednjih 14 takvih dana i po jednu iz posljednjih 12 mjeseci. Te su kopije na istom disku kao i podaci, zato povremeno spremite jednu na drugi pogon.',
    de: 'Kroj sichert an jedem Tag, an dem Sie es benutzen, und behält die letzten 14 dieser Tage sowie je eine Sicherung der letzten 12 Monate. Diese liegen auf demselben Datenträger wie Ihre Daten: Speichern Sie ab und zu eine auf einem anderen Laufwerk.',
  },
  'dataView.backupFailed': {
    en: 'The automatic backup failed.',
    hr: 'Automatska sigurnosna kopija nije uspjela.',
    de: 'Die automatische Sicherung ist fehlgeschlagen.',
  },
  'dataView.save': { en: 'Save a backup…', hr: 'Spremi kopiju…', de: 'Sicherung speichern…' },
  'dataView.saved': {
    en: 'The backup is saved.',
    hr: 'Sigurnosna kopija je spremljena.',
    de: 'Die Sicherung ist gespeichert.',
  },
  'dataView.restoreFile': { en: 'Restore from a file…', hr: 'Vrati iz datoteke…', de: 'Aus Datei wiederherstellen…' },
  'dataView.backupCount': {
    en: '{count, plural, one {# automatic backup} other {# automatic backups}}',
    hr: '{count, plural, one {# automatska kopija} few {# automatske kopije} other {# automatskih kopija}}',
    de: '{count, plural, one {# automatische Sicherung} other {# automatische Sicherungen}}',
  },
  'dataView.madeAt': { en: 'Made', hr: 'Izrađena', de: 'Erstellt' },
  'dataView.reason': { en: 'Occasion', hr: 'Povod', de: 'Anlass' },
  'dataView.size': { en: 'Size', hr: 'Veličina', de: 'Größe' },
  'dataView.reason.daily': { en: 'Daily', hr: 'Dnevna', de: 'Täglich' },
  'dataView.reason.before-update': { en: 'Before an update', hr: 'Prije nadogradnje', de: 'Vor einer Aktualisierung' },
  'dataView.reason.before-restore': { en: 'Before a restore', hr: 'Prije vraćanja', de: 'Vor einer Wiederherstellung' },
  'dataView.restore': { en: 'Restore', hr: 'Vrati', de: 'Wiederherstellen' },
  'dataView.restoreTitle': {
    en: 'Restore a backup',
    hr: 'Vraćanje sigurnosne kopije',
    de: 'Sicherung wiederherstellen',
  },
  'dataView.restoreOf': {
    en: 'All orders, stock and settings go back to how they were on {time}.',
    hr: 'Svi nalozi, zaliha i postavke vraćaju se na stanje od {time}.',
    de: 'Alle Aufträge, das Lager und die Einstellungen werden auf den Stand vom {time} zurückgesetzt.',
  },
  'dataView.restoreOfFile': {
    en: 'Kroj checks “{name}”, and then replaces all orders, stock and settings with those in it.',
    hr: 'Kroj provjerava datoteku „{name}”, a zatim sve naloge, zalihu i postavke zamjenjuje onima iz nje.',
    de: 'Kroj prüft „{name}“ und ersetzt dann alle Aufträge, das Lager und die Einstellungen durch den Inhalt der Datei.',
  },
  'dataView.safetyCopy': {
    en: 'The present data is backed up first, so you can return to it.',
    hr: 'Sadašnji se podaci najprije spremaju u kopiju pa im se možete vratiti.',
    de: 'Die jetzigen Daten werden vorher gesichert, Sie können also zu ihnen zurückkehren.',
  },
  'dataView.restored': {
    en: 'The backup is restored.',
    hr: 'Sigurnosna kopija je vraćena.',
    de: 'Die Sicherung ist wiederhergestellt.',
  },
  'dataView.waiting': {
    en: 'Kroj is waiting for its data. The shared drive may be slow, or another computer may be using it.',
    hr: 'Kroj čeka svoje podatke. Zajednički je pogon možda spor ili ga upravo koristi drugo računalo.',
    de: 'Kroj wartet auf seine Daten. Vielleicht ist das gemeinsame Laufwerk langsam, oder ein anderer Computer benutzt es gerade.',
  },
  'dataView.folder': { en: 'Data folder', hr: 'Mapa s podacima', de: 'Datenordner' },
  'dataView.sharing': {
    en: 'To work on several computers, move the data to a shared drive, and then use that folder on the others. It must be a real network drive, not a folder that OneDrive, Dropbox or the like keeps in step.',
    hr: 'Za rad na više računala premjestite podatke na zajednički pogon, a zatim tu mapu upotrijebite na ostalima. To mora biti pravi mrežni pogon, a ne mapa koju sinkronizira OneDrive, Dropbox ili slična usluga.',
    de: 'Für mehrere Computer verschieben Sie die Daten auf ein gemeinsames Laufwerk und verwenden diesen Ordner dann auf den anderen. Es muss ein echtes Netzlaufwerk sein, kein Ordner, den OneDrive, Dropbox oder Ähnliches abgleicht.',
  },
  'dataView.showFolder': { en: 'Show the folder', hr: 'Prikaži mapu', de: 'Ordner anzeigen' },
  'dataView.move': { en: 'Move the data…', hr: 'Premjesti podatke…', de: 'Daten verschieben…' },
  'dataView.moved': {
    en: 'The data and its backups are in the new folder.',
    hr: 'Podaci i njihove kopije nalaze se u novoj mapi.',
    de: 'Die Daten und ihre Sicherungen liegen im neuen Ordner.',
  },
  'dataView.useFolder': {
    en: 'Use data in another folder…',
    hr: 'Upotrijebi podatke iz druge mape…',
    de: 'Daten aus anderem Ordner verwenden…',
  },
  'recovery.title': {
    en: 'Kroj cannot open your data',
    hr: 'Kroj ne može otvoriti vaše podatke',
    de: 'Kroj kann Ihre Daten nicht öffnen',
  },
  'recovery.offer': {
    en: 'The newest good backup is from {time}. What was entered after that has to be entered again.',
    hr: 'Najnovija ispravna kopija je od {time}. Sve što je uneseno nakon toga treba ponovno unijeti.',
    de: 'Die neueste intakte Sicherung ist vom {time}. Was danach eingegeben wurde, muss neu eingegeben werden.',
  },
  'recovery.noBackup': {
    en: 'This folder holds no good backup. If you have saved one elsewhere, restore it from there.',
    hr: 'U ovoj mapi nema ispravne kopije. Ako ste je spremili drugdje, vratite je odande.',
    de: 'Dieser Ordner enthält keine intakte Sicherung. Wenn Sie anderswo eine gespeichert haben, stellen Sie diese wieder her.',
  },
  'recovery.restoreNewest': {
    en: 'Restore this backup…',
    hr: 'Vrati ovu kopiju…',
    de: 'Diese Sicherung wiederherstellen…',
  },
  'recovery.keptAside': {
    en: 'A damaged database stays in the folder under another name.',
    hr: 'Oštećena baza podataka ostaje u mapi pod drugim nazivom.',
    de: 'Eine beschädigte Datenbank bleibt unter anderem Namen im Ordner.',
  },
  'recovery.withoutBackup': {
    en: 'Go on without a backup',
    hr: 'Nastavak bez kopije',
    de: 'Ohne Sicherung fortfahren',
  },
  'recovery.emptyMeans': {
    en: 'Kroj then starts with no orders and no stock.',
    hr: 'Kroj tada počinje bez naloga i bez zalihe.',
    de: 'Kroj beginnt dann ohne Aufträge und ohne Lager.',
  },
  'recovery.damagedMeans': {
    en: 'If only single records are damaged, you can work with the rest until you close Kroj. No backups are made meanwhile.',
    hr: 'Ako su oštećeni samo pojedini zapisi, s ostalima možete raditi dok ne zatvorite Kroj. Dotad se ne izrađuju sigurnosne kopije.',
    de: 'Sind nur einzelne Einträge beschädigt, können Sie mit den übrigen arbeiten, bis Sie Kroj schließen. So lange werden keine Sicherungen erstellt.',
  },
  'recovery.keepDamaged': {
    en: 'Go on with the damaged data',
    hr: 'Nastavi s oštećenim podacima',
    de: 'Mit den beschädigten Daten fortfahren',
  },
  'recovery.startEmpty': { en: 'Start empty', hr: 'Počni ispočetka', de: 'Leer beginnen' },
  'about.what': {
    en: 'Finds the cheapest way to cut parts from bars.',
    hr: 'Pronalazi najjeftiniji način rezanja dijelova iz šipki.',
    de: 'Findet den günstigsten Zuschnitt von Teilen aus Stangen.',
  },
  'about.offline': {
    en: 'Kroj sends nothing to anyone, and needs no network.',
    hr: 'Kroj nikome ništa ne šalje i ne treba mu mreža.',
    de: 'Kroj sendet nichts an andere und braucht kein Netz.',
  },
  'about.translations': {
    en: 'Its Croatian and German texts were made by a language model.',
    hr: 'Hrvatske i njemačke tekstove izradio je jezični model.',
    de: 'Die kroatischen und deutschen Texte stammen von einem Sprachmodell.',
  },
  'about.licences': {
    en: 'Licences of the software in Kroj',
    hr: 'Licence softvera u Kroju',
    de: 'Lizenzen der in Kroj enthaltenen Software',
  },
  'about.electron': {
    en: 'The licences of Chromium and Node.js are in LICENSES.chromium.html, which comes with the program.',
    hr: 'Licence za Chromium i Node.js nalaze se u datoteci LICENSES.chromium.html, koja dolazi s programom.',
    de: 'Die Lizenzen von Chromium und Node.js stehen in der mitgelieferten Datei LICENSES.chromium.html.',
  },
  'about.saveLog': {
    en: 'Save the log for support…',
    hr: 'Spremi zapisnik za podršku…',
    de: 'Protokoll für den Support speichern…',
  },
});
