import { defineMessages } from '../define.ts';

export const faultMessages = defineMessages({
  'partFault.noMaterial': { en: 'Choose a material.', hr: 'Odaberite materijal.', de: 'Wählen Sie ein Material.' },
  'partFault.unknownMaterial': {
    en: 'There is no material “{text}”. Choose one, or create it.',
    hr: 'Materijal „{text}” ne postoji. Odaberite drugi ili ga dodajte.',
    de: 'Das Material „{text}“ gibt es nicht. Wählen Sie eines oder legen Sie es an.',
  },
  'partFault.archivedMaterial': {
    en: '“{material}” is archived. Restore it under Stock, or choose another material.',
    hr: 'Materijal „{material}” je arhiviran. Vratite ga u Zalihi ili odaberite drugi.',
    de: '„{material}“ ist archiviert. Stellen Sie es im Lager wieder her oder wählen Sie ein anderes Material.',
  },
  'partFault.noStock': {
    en: '“{material}” has no stock. Add a bar length for it.',
    hr: 'Materijal „{material}” nema zalihe. Dodajte mu duljinu šipke.',
    de: 'Für „{material}“ ist nichts am Lager. Fügen Sie eine Stangenlänge hinzu.',
  },
  'partFault.mixedPricing': {
    en: 'Some bars of “{material}” have a price and some have none. Give all of them a price, or none.',
    hr: 'Neke šipke materijala „{material}” imaju cijenu, a neke nemaju. Upišite cijenu svima ili nijednoj.',
    de: 'Nur manche Stangen von „{material}“ haben einen Preis. Geben Sie allen einen Preis oder keiner.',
  },
  'partFault.noLength': { en: 'Enter a length.', hr: 'Upišite duljinu.', de: 'Geben Sie eine Länge ein.' },
  'partFault.noQuantity': { en: 'Enter a quantity.', hr: 'Upišite količinu.', de: 'Geben Sie eine Anzahl ein.' },
  'partFault.unreadLength': {
    en: '“{text}” was not taken as a length. Enter one above zero, such as 1200 or 120 cm.',
    hr: '„{text}” nije prihvaćeno kao duljina. Upišite duljinu veću od nule, npr. 1200 ili 120 cm.',
    de: '„{text}“ wurde nicht als Länge übernommen. Geben Sie eine Länge über null ein, etwa 1200 oder 120 cm.',
  },
  'partFault.unreadQuantity': {
    en: '“{text}” was not taken as a quantity. Enter a whole number from 1 to 10,000,000.',
    hr: '„{text}” nije prihvaćeno kao količina. Upišite cijeli broj od 1 do 10.000.000.',
    de: '„{text}“ wurde nicht als Anzahl übernommen. Geben Sie eine ganze Zahl von 1 bis 10.000.000 ein.',
  },
  'partFault.unreadAngle': {
    en: '“{text}” was not taken as an angle. Enter degrees from −75 to 75; 0 is square.',
    hr: '„{text}” nije prihvaćeno kao kut. Upišite stupnjeve od −75 do 75; 0 je ravni rez.',
    de: '„{text}“ wurde nicht als Winkel übernommen. Geben Sie −75 bis 75 Grad ein; 0 ist der gerade Schnitt.',
  },
  'orderFault.noParts': {
    en: 'Order {order} has no parts yet.',
    hr: 'Nalog {order} još nema dijelova.',
    de: 'Auftrag {order} hat noch keine Teile.',
  },
  'orderFault.allCut': {
    en: 'All parts of order {order} are already cut. Repeat the order to make them again.',
    hr: 'Svi dijelovi naloga {order} već su izrezani. Ponovite nalog da biste ih ponovno izradili.',
    de: 'Alle Teile von Auftrag {order} sind schon gesägt. Wiederholen Sie den Auftrag, um sie erneut zu fertigen.',
  },
  'orderFault.cancelled': {
    en: 'Order {order} is cancelled. Reopen it to plan it.',
    hr: 'Nalog {order} je otkazan. Ponovno ga otvorite da biste ga planirali.',
    de: 'Auftrag {order} ist storniert. Öffnen Sie ihn wieder, um ihn zu planen.',
  },
  'partFault.noWidth': { en: 'Enter a width.', hr: 'Upišite širinu.', de: 'Geben Sie eine Breite ein.' },
  'partFault.unreadWidth': {
    en: '“{text}” is not a width.',
    hr: '„{text}” nije širina.',
    de: '„{text}“ ist keine Breite.',
  },
  'partFault.unknownEdging': {
    en: 'There is no edging called “{text}”.',
    hr: 'Nema rubne trake pod nazivom „{text}”.',
    de: 'Es gibt keine Kante namens „{text}“.',
  },
  'partFault.edgingAsMaterial': {
    en: '{material} is an edging. Enter it at the edges of a panel.',
    hr: '{material} je rubna traka. Upišite je uz rubove ploče.',
    de: '{material} ist eine Kante. Tragen Sie sie bei den Kanten eines Plattenteils ein.',
  },
  'partFault.noSheets': {
    en: '{material} has no sheet size yet.',
    hr: '{material} još nema format ploče.',
    de: '{material} hat noch kein Plattenformat.',
  },
  'partFault.onlyForPanels': {
    en: '{material} is cut from bars, so leave this empty.',
    hr: '{material} se reže iz šipki, pa ovo ostavite prazno.',
    de: '{material} wird aus Stangen gesägt. Lassen Sie dies leer.',
  },
  'partFault.onlyForBars': {
    en: '{material} is cut from sheets, always square, so leave the angle empty.',
    hr: '{material} se reže iz ploča, uvijek pod pravim kutom, pa kut ostavite prazan.',
    de: '{material} wird aus Platten gesägt, immer rechtwinklig. Lassen Sie den Winkel leer.',
  },
  'partFault.allEdging': {
    en: 'The edging is as thick as the whole panel. Check the size.',
    hr: 'Rubna traka debela je koliko i cijeli dio. Provjerite mjeru.',
    de: 'Die Kanten sind so dick wie das ganze Teil. Prüfen Sie das Maß.',
  },
});
