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
    en: 'The folder “{folder}” does not exist, or its drive is not connected.',
    hr: 'Mapa „{folder}” ne postoji ili njezin pogon nije spojen.',
    de: 'Der Ordner „{folder}“ existiert nicht, oder sein Laufwerk ist nicht verbunden.',
  },
  'disk.isFolder': {
    en: '“{name}” is a folder. Give the name of a file.',
    hr: '„{name}” je mapa. Navedite naziv datoteke.',
    de: '„{name}“ ist ein Ordner. Geben Sie einen Dateinamen an.',
  },
  'data.locked': {
    en: 'Another program is using the database just now. Wait a moment and try again. Nothing was changed.',
    hr: 'Drugi program upravo koristi bazu podataka. Pričekajte trenutak i pokušajte ponovno. Ništa nije promijenjeno.',
    de: 'Ein anderes Programm benutzt gerade die Datenbank. Warten Sie kurz und versuchen Sie es erneut. Nichts wurde geändert.',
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
  'data.foreign': {
    en: 'The database belongs to another program. Kroj has left it as it is.',
    hr: 'Baza podataka pripada drugom programu. Kroj je nije mijenjao.',
    de: 'Die Datenbank gehört zu einem anderen Programm. Kroj hat sie unverändert gelassen.',
  },
});
