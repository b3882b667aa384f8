import { defineMessages } from '../define.ts';

export const storageMessages = defineMessages({
  'disk.full': {
    en: 'The disk is full. Free some space and try again. What was saved before is safe.',
    hr: 'Disk je pun. Oslobodite prostor i pokušajte ponovno. Sve prije spremljeno je sačuvano.',
    de: 'Der Datenträger ist voll. Schaffen Sie Platz und versuchen Sie es erneut. Gespeichertes bleibt erhalten.',
  },
  'disk.readOnly': {
    en: 'Kroj may not write in this folder. Get permission to write there, or use another folder. Nothing was changed.',
    hr: 'Kroj ne smije pisati u ovu mapu. Zatražite pravo pisanja ili odaberite drugu mapu. Ništa nije promijenjeno.',
    de: 'Kroj darf in diesen Ordner nicht schreiben. Lassen Sie sich Schreibrechte geben oder wählen Sie einen anderen Ordner. Nichts wurde geändert.',
  },
  'disk.unreachable': {
    en: 'Kroj cannot reach or write to the folder. Check that its drive is connected and has room, and try again.',
    hr: 'Kroj ne može pristupiti mapi ili pisati u nju. Provjerite je li pogon spojen i ima li mjesta pa pokušajte ponovno.',
    de: 'Kroj kann den Ordner nicht erreichen oder beschreiben. Prüfen Sie, ob das Laufwerk verbunden ist und Platz hat, und versuchen Sie es erneut.',
  },
  'disk.inUse': {
    en: '“{name}” is open in another program, or protected. Close it there or choose another name, and try again.',
    hr: 'Datoteka „{name}” otvorena je u drugom programu ili je zaštićena. Zatvorite je ili odaberite drugi naziv pa pokušajte ponovno.',
    de: '„{name}“ ist in einem anderen Programm geöffnet oder geschützt. Schließen Sie die Datei dort oder wählen Sie einen anderen Namen.',
  },
  'disk.noFolder': {
    en: 'The folder “{folder}” does not exist, or its drive is offline.',
    hr: 'Mapa „{folder}” ne postoji ili njezin pogon nije spojen.',
    de: 'Der Ordner „{folder}“ existiert nicht, oder sein Laufwerk ist nicht verbunden.',
  },
  'disk.isFolder': {
    en: '“{name}” is a folder. Give the name of a file.',
    hr: '„{name}” je mapa. Navedite naziv datoteke.',
    de: '„{name}“ ist ein Ordner. Geben Sie einen Dateinamen an.',
  },
  'disk.isFile': {
    en: 'Kroj needs a folder at “{name}”, but that is a file. Rename the file, or use another folder.',
    hr: 'Kroju treba mapa „{name}”, a ondje je datoteka. Preimenujte datoteku ili odaberite drugu mapu.',
    de: 'Kroj braucht „{name}“ als Ordner, doch das ist eine Datei. Benennen Sie die Datei um, oder wählen Sie einen anderen Ordner.',
  },
  'data.locked': {
    en: 'Another program is using the database just now. Wait a moment and try again. Nothing was changed.',
    hr: 'Drugi program upravo koristi bazu podataka. Pričekajte trenutak i pokušajte ponovno. Ništa nije promijenjeno.',
    de: 'Ein anderes Programm benutzt gerade die Datenbank. Warten Sie kurz und versuchen Sie es erneut. Nichts wurde geändert.',
  },
  'data.offline': {
    en: 'The drive is offline: Kroj cannot reach “{folder}”. Connect the drive and try again. What was saved before is safe.',
    hr: 'Pogon nije dostupan: Kroj ne može pristupiti mapi „{folder}”. Spojite pogon i pokušajte ponovno. Sve prije spremljeno je sačuvano.',
    de: 'Das Laufwerk ist offline: Kroj erreicht „{folder}“ nicht. Verbinden Sie es und versuchen Sie es erneut. Gespeichertes bleibt erhalten.',
  },
  'data.replaced': {
    en: 'The data was replaced from another window or computer, for example by restoring a backup. Check your last changes.',
    hr: 'Podaci su zamijenjeni iz drugog prozora ili s drugog računala, primjerice vraćanjem sigurnosne kopije. Provjerite svoje posljednje izmjene.',
    de: 'Die Daten wurden in einem anderen Fenster oder auf einem anderen Computer ersetzt, etwa durch eine Sicherung. Prüfen Sie Ihre letzten Änderungen.',
  },
  'data.tooDamaged': {
    en: 'The database is too damaged to work with. Restore a backup, or start empty.',
    hr: 'Baza podataka previše je oštećena za rad. Vratite sigurnosnu kopiju ili počnite ispočetka.',
    de: 'Die Datenbank ist zu stark beschädigt, um damit zu arbeiten. Stellen Sie eine Sicherung wieder her oder beginnen Sie leer.',
  },
  'data.damaged': {
    en: 'The database is damaged. Kroj has left it as it is.',
    hr: 'Baza podataka je oštećena. Kroj je nije mijenjao.',
    de: 'Die Datenbank ist beschädigt. Kroj hat sie unverändert gelassen.',
  },
  'data.newer': {
    en: 'The database was written by a newer Kroj. Install the newest version to open it. It was left as it is.',
    hr: 'Bazu podataka zapisala je novija inačica Kroja. Instalirajte najnoviju inačicu da biste je otvorili. Baza nije mijenjana.',
    de: 'Die Datenbank stammt von einem neueren Kroj. Installieren Sie die neueste Version, um sie zu öffnen. Sie wurde nicht verändert.',
  },
  'data.missing': {
    en: 'The database is missing from the data folder, or is empty. If the folder is on another drive, first check that the drive is connected.',
    hr: 'Baze podataka nema u mapi s podacima ili je prazna. Ako je mapa na drugom pogonu, najprije provjerite je li spojen.',
    de: 'Die Datenbank fehlt im Datenordner oder ist leer. Liegt der Ordner auf einem anderen Laufwerk, prüfen Sie zuerst, ob es verbunden ist.',
  },
  'data.moved': {
    en: 'The data was moved from this folder to another. Use that folder on this computer too.',
    hr: 'Podaci su iz ove mape premješteni u drugu. Upotrijebite tu mapu i na ovom računalu.',
    de: 'Die Daten wurden aus diesem Ordner in einen anderen verschoben. Verwenden Sie jenen auch auf diesem Computer.',
  },
  'data.folderTaken': {
    en: '“{folder}” already holds a database, so nothing was moved. To work with that one, choose “Use data in another folder”.',
    hr: 'U mapi „{folder}” već postoji baza podataka pa ništa nije premješteno. Za rad s njom odaberite „Upotrijebi podatke iz druge mape”.',
    de: '„{folder}“ enthält bereits eine Datenbank, daher wurde nichts verschoben. Um mit ihr zu arbeiten, wählen Sie „Daten aus anderem Ordner verwenden“.',
  },
  'data.folderEmpty': {
    en: '“{folder}” holds no Kroj data. To take your data there, choose “Move the data”.',
    hr: 'U mapi „{folder}” nema podataka Kroja. Da biste svoje podatke prenijeli onamo, odaberite „Premjesti podatke”.',
    de: '„{folder}“ enthält keine Kroj-Daten. Um Ihre Daten dorthin zu bringen, wählen Sie „Daten verschieben“.',
  },
  'data.folderFixed': {
    en: 'To use another folder here, start Kroj with --data and that folder.',
    hr: 'Za drugu mapu ovdje pokrenite Kroj s opcijom --data i tom mapom.',
    de: 'Um hier einen anderen Ordner zu verwenden, starten Sie Kroj mit --data und diesem Ordner.',
  },
  'data.notLost': {
    en: 'The database is neither damaged nor missing, so Kroj does not replace it with an empty one.',
    hr: 'Baza podataka nije ni oštećena ni izgubljena pa je Kroj ne zamjenjuje praznom.',
    de: 'Die Datenbank ist weder beschädigt noch verloren, daher ersetzt Kroj sie nicht durch eine leere.',
  },
  'data.ownFile': {
    en: '“{name}” is the name of Kroj’s own database. Choose another name.',
    hr: '„{name}” je naziv Krojeve baze podataka. Odaberite drugi naziv.',
    de: '„{name}“ ist der Name der Datenbank von Kroj. Wählen Sie einen anderen Namen.',
  },
  'backup.unusable': {
    en: 'This file is damaged, or is not a backup made by Kroj. Nothing was changed.',
    hr: 'Ova je datoteka oštećena ili nije sigurnosna kopija Kroja. Ništa nije promijenjeno.',
    de: 'Diese Datei ist beschädigt oder keine Sicherung von Kroj. Nichts wurde geändert.',
  },
  'backup.newer': {
    en: 'This backup was made by a newer Kroj. Install the newest version to restore it. Nothing was changed.',
    hr: 'Ovu je kopiju izradila novija inačica Kroja. Za vraćanje instalirajte najnoviju inačicu. Ništa nije promijenjeno.',
    de: 'Diese Sicherung stammt von einem neueren Kroj. Installieren Sie die neueste Version. Nichts wurde geändert.',
  },
  'backup.gone': {
    en: 'That backup is no longer there. Choose it again. Nothing was changed.',
    hr: 'Te sigurnosne kopije više nema. Odaberite je ponovno. Ništa nije promijenjeno.',
    de: 'Diese Sicherung ist nicht mehr vorhanden. Wählen Sie sie erneut. Nichts wurde geändert.',
  },
  'data.foreign': {
    en: 'The database belongs to another program. Kroj has left it as it is.',
    hr: 'Baza podataka pripada drugom programu. Kroj je nije mijenjao.',
    de: 'Die Datenbank gehört zu einem anderen Programm. Kroj hat sie unverändert gelassen.',
  },
});
