import { defineMessages } from '../define.ts';

export const recordMessages = defineMessages({
  'edit.stale': {
    en: 'This was changed in another window meanwhile, so your change was not saved. Check it, and try again.',
    hr: 'Ovo je u međuvremenu promijenjeno u drugom prozoru pa vaša izmjena nije spremljena. Provjerite i pokušajte ponovno.',
    de: 'Dies wurde inzwischen in einem anderen Fenster geändert, Ihre Änderung ist daher nicht gespeichert. Prüfen Sie es und versuchen Sie es erneut.',
  },
  'missing.order': {
    en: 'This order no longer exists.',
    hr: 'Ovaj nalog više ne postoji.',
    de: 'Diesen Auftrag gibt es nicht mehr.',
  },
  'missing.parts': {
    en: 'This part list no longer exists.',
    hr: 'Ovaj popis dijelova više ne postoji.',
    de: 'Diese Teileliste gibt es nicht mehr.',
  },
  'missing.product': {
    en: 'This product no longer exists.',
    hr: 'Ovaj proizvod više ne postoji.',
    de: 'Dieses Produkt gibt es nicht mehr.',
  },
  'missing.material': {
    en: 'This material no longer exists.',
    hr: 'Ovaj materijal više ne postoji.',
    de: 'Dieses Material gibt es nicht mehr.',
  },
  'missing.stock': {
    en: 'This stock row no longer exists.',
    hr: 'Ovaj redak zalihe više ne postoji.',
    de: 'Diese Lagerzeile gibt es nicht mehr.',
  },
  'missing.plan': {
    en: 'This plan no longer exists.',
    hr: 'Ovaj plan više ne postoji.',
    de: 'Diesen Plan gibt es nicht mehr.',
  },
  'missing.booking': {
    en: 'This booking no longer exists.',
    hr: 'Ovo knjiženje više ne postoji.',
    de: 'Diese Buchung gibt es nicht mehr.',
  },
  'missing.inPlan': {
    en: 'The plan has no such material, layout or part. Open it again.',
    hr: 'U planu nema tog materijala, sheme ili dijela. Ponovno ga otvorite.',
    de: 'Dieses Material, Schnittmuster oder Teil kommt im Plan nicht vor. Öffnen Sie ihn erneut.',
  },
  'missing.run': {
    en: 'This calculation is no longer available. Start it again.',
    hr: 'Ovaj izračun više nije dostupan. Pokrenite ga ponovno.',
    de: 'Diese Berechnung liegt nicht mehr vor. Starten Sie sie erneut.',
  },
  'naming.empty': { en: 'Enter a name.', hr: 'Upišite naziv.', de: 'Geben Sie einen Namen ein.' },
  'naming.taken': {
    en: 'There is already a material “{name}”. Choose another name.',
    hr: 'Materijal „{name}” već postoji. Odaberite drugi naziv.',
    de: 'Das Material „{name}“ gibt es schon. Wählen Sie einen anderen Namen.',
  },
  'removal.orderIsCut': {
    en: 'Bars have been cut for order {order}, so it stays in the history. Archive or cancel it instead.',
    hr: 'Za nalog {order} već su rezane šipke pa ostaje u povijesti. Možete ga arhivirati ili otkazati.',
    de: 'Für Auftrag {order} wurde schon gesägt, er bleibt daher im Verlauf. Archivieren oder stornieren Sie ihn.',
  },
  'sample.order': { en: 'Metal frames (example)', hr: 'Metalni okviri (primjer)', de: 'Metallrahmen (Beispiel)' },
  'sample.material': { en: 'Steel strip', hr: 'Čelična traka', de: 'Bandstahl' },
  'sample.note': {
    en: 'A furniture maker’s order from 1983, which a mainframe planned in five minutes.',
    hr: 'Nalog jedne tvornice namještaja iz 1983., koji je veliko računalo planiralo pet minuta.',
    de: 'Der Auftrag einer Möbelfabrik von 1983, den ein Großrechner in fünf Minuten plante.',
  },
  'sample.ownMaterial': { en: 'Steel strip (example)', hr: 'Čelična traka (primjer)', de: 'Bandstahl (Beispiel)' },
});
