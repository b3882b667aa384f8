import { defineMessages } from '../define.ts';

export const sawMessages = defineMessages({
  'saw.scan': {
    en: 'Scan or type a QR text',
    hr: 'Skenirajte ili upišite QR tekst',
    de: 'QR-Text scannen oder eingeben',
  },
  'saw.due': { en: 'Due', hr: 'Rok', de: 'Fällig' },
  'saw.span.today': { en: 'Due by today', hr: 'Rok do danas', de: 'Bis heute fällig' },
  'saw.span.week': { en: 'Within a week', hr: 'U roku od tjedan dana', de: 'Binnen einer Woche' },
  'saw.span.all': { en: 'All', hr: 'Sve', de: 'Alle' },
  'saw.overdue': { en: 'Overdue', hr: 'Rok je prošao', de: 'Überfällig' },
  'saw.dueToday': { en: 'Due today', hr: 'Rok je danas', de: 'Heute fällig' },
  'saw.dueOn': { en: 'Due {date}', hr: 'Rok {date}', de: 'Fällig am {date}' },
  'saw.noDueDate': { en: 'No due date', hr: 'Bez roka', de: 'Ohne Termin' },
  'saw.ticked': {
    en: '{count, plural, one {# cut sheet} other {# cut sheets}} ticked',
    hr: 'Označenih krojnih lista: {count, number}',
    de: '{count, plural, one {# Schnittplan} other {# Schnittpläne}} angehakt',
  },
  'saw.print': {
    en: 'Print the cut sheet: {name}',
    hr: 'Ispiši krojnu listu: {name}',
    de: 'Schnittplan drucken: {name}',
  },
  'saw.recut': { en: 'Recut', hr: 'Ponovno rezanje', de: 'Nachschnitt' },
  'saw.outOfDate': { en: 'Out of date', hr: 'Zastarjelo', de: 'Veraltet' },
  'saw.waiting': {
    en: 'Waiting for material: {lacking}',
    hr: 'Čeka materijal: {lacking}',
    de: 'Wartet auf Material: {lacking}',
  },
  'saw.lacking': {
    en: '{count, number}{kind, select, edging {\u00a0m} other {\u00a0×}} {material}',
    hr: '{count, number}{kind, select, edging {\u00a0m} other {\u00a0×}} {material}',
    de: '{count, number}{kind, select, edging {\u00a0m} other {\u00a0×}} {material}',
  },
  'saw.book': { en: 'Book', hr: 'Knjiži', de: 'Buchen' },
  'saw.bookNamed': { en: 'Book: {name}', hr: 'Knjiži: {name}', de: 'Buchen: {name}' },
  'saw.more': { en: 'Show more', hr: 'Prikaži još', de: 'Weitere anzeigen' },
  'saw.nothing.all': { en: 'Nothing waits for the saw', hr: 'Ništa ne čeka pilu', de: 'Nichts wartet auf die Säge' },
  'saw.nothing.due': { en: 'Nothing is due by then', hr: 'Do tada ništa nema rok', de: 'Bis dahin ist nichts fällig' },
  'saw.nothingHint': {
    en: 'An order appears here once you have chosen its plan, and stays until it is marked as cut.',
    hr: 'Nalog se ovdje pojavljuje kad odaberete njegov plan i ostaje dok se ne označi kao izrezan.',
    de: 'Ein Auftrag erscheint hier, sobald sein Plan gewählt ist, und bleibt, bis er als gesägt markiert ist.',
  },
  'scan.unknown': {
    en: 'That is not the text of one of Kroj’s QR codes, which begin with “KROJ;”.',
    hr: 'To nije tekst Krojeva QR koda, koji počinje s „KROJ;”.',
    de: 'Das ist kein Text eines QR-Codes von Kroj. Diese beginnen mit „KROJ;“.',
  },
  'scan.noOrder': {
    en: 'There is no order {order}. It may have been deleted or given another number.',
    hr: 'Nema naloga {order}. Možda je izbrisan ili ima drugi broj.',
    de: 'Es gibt keinen Auftrag {order}. Vielleicht wurde er gelöscht oder umnummeriert.',
  },
  'scan.noLayout': {
    en: 'Order {order} has no plan {plan} with a layout {layout}.',
    hr: 'Nalog {order} nema plan {plan} sa shemom {layout}.',
    de: 'Auftrag {order} hat keinen Plan {plan} mit einem Schnittmuster {layout}.',
  },
  'scan.ambiguous': {
    en: 'Several orders have the number {order}. Choose the right one from the list.',
    hr: 'Više naloga ima broj {order}. Odaberite pravi s popisa.',
    de: 'Mehrere Aufträge haben die Nummer {order}. Wählen Sie den richtigen aus der Liste.',
  },
  'scan.offcutGone': {
    en: 'Offcut no. {number} is no longer on the rack.',
    hr: 'Ostatak br. {number} više nije na regalu.',
    de: 'Reststück Nr. {number} liegt nicht mehr im Regal.',
  },
  'scan.offcutNotBooked': {
    en: 'Offcut no. {number} is not on the rack yet. Mark its layout as cut first.',
    hr: 'Ostatak br. {number} još nije na regalu. Najprije označite njegovu shemu kao izrezanu.',
    de: 'Reststück Nr. {number} ist noch nicht eingebucht. Markieren Sie zuerst sein Schnittmuster als gesägt.',
  },
  'damage.open': { en: 'Damaged stretch…', hr: 'Oštećeni dio…', de: 'Schadstelle…' },
  'damage.title': { en: 'Damaged stretch: {row}', hr: 'Oštećeni dio: {row}', de: 'Schadstelle: {row}' },
  'damage.lead': {
    en: 'Measure from the start of the bar. One bar leaves this row, and the sound pieces on both sides become offcuts, which plans use first.',
    hr: 'Mjerite od početka šipke. Jedna šipka izlazi iz ovog retka, a zdravi komadi s obje strane postaju ostaci koje planovi troše prve.',
    de: 'Messen Sie vom Anfang der Stange. Eine Stange verlässt diese Zeile, und die guten Stücke zu beiden Seiten werden Reststücke, die Pläne zuerst nutzen.',
  },
  'damage.from': { en: 'Damaged from', hr: 'Oštećeno od', de: 'Beschädigt ab' },
  'damage.to': { en: 'Damaged up to', hr: 'Oštećeno do', de: 'Beschädigt bis' },
  'damage.book': { en: 'Book it', hr: 'Proknjiži', de: 'Buchen' },
  'damage.done': {
    en: '{count, plural, =0 {Nothing of it is long enough to keep.} other {Saw the stretch out.}}',
    hr: '{count, plural, =0 {Ništa od nje nije dovoljno dugo za čuvanje.} other {Izrežite oštećeni dio.}}',
    de: '{count, plural, =0 {Nichts davon ist lang genug zum Behalten.} other {Sägen Sie die Schadstelle heraus.}}',
  },
  'damage.onlyBars': {
    en: 'A damaged stretch can be entered for a bar or an offcut of a bar that is on the rack.',
    hr: 'Oštećeni dio može se upisati za šipku ili njezin ostatak na regalu.',
    de: 'Eine Schadstelle lässt sich für eine Stange oder ihr Reststück im Regal eintragen.',
  },
  'damage.notOnBar': {
    en: 'The stretch must end after it begins, and within the bar.',
    hr: 'Oštećeni dio mora završiti iza svojeg početka i unutar šipke.',
    de: 'Die Schadstelle muss hinter ihrem Anfang und innerhalb der Stange enden.',
  },
});
