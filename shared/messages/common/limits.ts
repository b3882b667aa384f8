import { defineMessages } from '../define.ts';

export const limitMessages = defineMessages({
  'limit.partRows': {
    en: 'The limit is 5,000 part rows in an order. Split it into several orders.',
    hr: 'Nalog može imati najviše 5000 redaka s dijelovima. Podijelite ga na više naloga.',
    de: 'Ein Auftrag kann höchstens 5000 Teilezeilen haben. Teilen Sie ihn in mehrere Aufträge.',
  },
  'limit.pieces': {
    en: 'The limit is 10,000,000 pieces in an order. Check the quantities, or split the order.',
    hr: 'Nalog može imati najviše 10.000.000 komada. Provjerite količine ili podijelite nalog.',
    de: 'Ein Auftrag kann höchstens 10.000.000 Stück haben. Prüfen Sie die Anzahlen oder teilen Sie den Auftrag.',
  },
  'limit.stockRows': {
    en: 'The limit is 2,000 stock rows for a material, offcuts included. Remove some, or join equal ones.',
    hr: 'Materijal može imati najviše 2000 redaka zalihe, s iskoristivim ostacima. Uklonite neke ili spojite jednake.',
    de: 'Ein Material kann höchstens 2000 Lagerzeilen haben, Reststücke inbegriffen. Entfernen Sie einige oder fassen Sie gleiche zusammen.',
  },
  'limit.length': {
    en: 'The limit for one length is 10 km. Check the number and its unit.',
    hr: 'Jedna duljina može biti najviše 10 km. Provjerite broj i mjernu jedinicu.',
    de: 'Eine Länge kann höchstens 10 km betragen. Prüfen Sie Zahl und Einheit.',
  },
  'limit.totalLength': {
    en: 'The limit for all pieces of an order, or all its bars, end to end is 100,000 km. Check the unit, or split the order.',
    hr: 'Svi komadi naloga, ili sve njegove šipke, zajedno mogu imati najviše 100.000 km. Provjerite jedinicu ili podijelite nalog.',
    de: 'Alle Stücke eines Auftrags, oder alle seine Stangen, dürfen zusammen höchstens 100.000 km lang sein. Prüfen Sie die Einheit oder teilen Sie den Auftrag.',
  },
  'limit.price': {
    en: 'The limit for one price is 10,000,000. Enter a lower one.',
    hr: 'Cijena može biti najviše 10.000.000. Upišite nižu.',
    de: 'Ein Preis kann höchstens 10.000.000 betragen. Geben Sie einen niedrigeren ein.',
  },
  'limit.stockCount': {
    en: 'The limit for one stock count is 1,000,000,000. Enter a smaller number.',
    hr: 'Količina na zalihi može biti najviše 1.000.000.000. Upišite manji broj.',
    de: 'Ein Lagerbestand kann höchstens 1.000.000.000 betragen. Geben Sie eine kleinere Zahl ein.',
  },
  'limit.angle': {
    en: 'The limit for an angle is ±75°. Angles count from a square cut, which is 0.',
    hr: 'Kut može biti najviše ±75°. Mjeri se od ravnog reza, koji je 0.',
    de: 'Ein Winkel kann höchstens ±75° betragen. Er zählt ab dem geraden Schnitt, der 0 ist.',
  },
  'limit.fileBytes': {
    en: 'The file is larger than the limit of 20 MB. Save the list alone in a new file.',
    hr: 'Datoteka je veća od dopuštenih 20 MB. Spremite sam popis u novu datoteku.',
    de: 'Die Datei überschreitet die Grenze von 20 MB. Speichern Sie nur die Liste in einer neuen Datei.',
  },
  'limit.unpackedBytes': {
    en: 'Unpacked, the file is larger than the limit of 200 MB. Save the list alone in a new file.',
    hr: 'Raspakirana datoteka veća je od dopuštenih 200 MB. Spremite sam popis u novu datoteku.',
    de: 'Entpackt überschreitet die Datei die Grenze von 200 MB. Speichern Sie nur die Liste in einer neuen Datei.',
  },
});
