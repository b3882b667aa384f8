import { defineMessages } from '../define.ts';

export const mitreMessages = defineMessages({
  'mitres.depth': { en: 'depth {length}', hr: 'dubina {length}', de: 'Profiltiefe {length}' },
  'mitres.grip': { en: 'clamp {length}', hr: 'stezaljka {length}', de: 'Spannrest {length}' },
  'mitres.lies': {
    en: 'Seen from above. {turning, select, any {A face {depth} wide lies on the table.} flat {The good face stays up, and a face {depth} wide lies on the table.} other {The good face stays up and the same edge at the fence; a face {depth} wide lies on the table.}}',
    hr: 'Pogled odozgo. {turning, select, any {Na stolu leži ploha širine {depth}.} flat {Lice ostaje gore, a na stolu leži ploha širine {depth}.} other {Lice ostaje gore, a isti rub uz naslon; na stolu leži ploha širine {depth}.}}',
    de: 'Von oben gesehen. {turning, select, any {Eine {depth} breite Seite liegt auf dem Tisch.} flat {Die Sichtseite bleibt oben, eine {depth} breite Seite liegt auf dem Tisch.} other {Die Sichtseite bleibt oben und dieselbe Kante am Anschlag; eine {depth} breite Seite liegt auf dem Tisch.}}',
  },
  'mitres.toLongPoint': {
    en: 'Lengths are from long point to long point.',
    hr: 'Duljine su od vrha do vrha.',
    de: 'Längen gelten von Spitze zu Spitze.',
  },
  'mitres.turnFirst': { en: 'turn bar over first', hr: 'prije toga prevrni šipku', de: 'vorher Stange wenden' },
  'mitres.shared': { en: 'shared cut', hr: 'zajednički rez', de: 'gemeinsamer Schnitt' },
  'mitres.cut.start': { en: 'first cut', hr: 'početni rez', de: 'Anschnitt' },
  'mitres.cut.wedge': { en: 'wedge, scrap', hr: 'klin, otpad', de: 'Keil, Abfall' },
  'mitres.cut.square': { en: 'square the offcut', hr: 'poravnaj ostatak', de: 'Reststück gerade schneiden' },
  'mitres.repeat': {
    en: 'Cuts {from}–{upTo}: repeat {period, plural, one {cut} other {cuts}} {cuts} ({times}×)',
    hr: 'Rezovi {from}–{upTo}: ponovi {period, plural, one {rez} few {rezove} other {rezove}} {cuts} ({times}×)',
    de: 'Schnitte {from}–{upTo}: {period, plural, one {Schnitt} other {Schnitte}} {cuts} wiederholen ({times}×)',
  },
  'nesting.offer': {
    en: 'Each mitre is cut on its own. Two pieces can share one cut.',
    hr: 'Svaki se kosi rez reže zasebno. Dva komada mogu dijeliti jedan rez.',
    de: 'Jede Gehrung wird einzeln gesägt. Zwei Stücke können sich einen Schnitt teilen.',
  },
  'nesting.open': { en: 'Nest the mitres…', hr: 'Uklopi kose rezove…', de: 'Gehrungen verschachteln…' },
  'nesting.title': {
    en: 'Nest the mitres of {material}',
    hr: 'Uklapanje kosih rezova: {material}',
    de: 'Gehrungen verschachteln: {material}',
  },
  'nesting.depthHint': {
    en: 'The width of the face that lies on the saw’s table. Too large a depth spoils pieces.',
    hr: 'Širina plohe koja leži na stolu pile. Prevelika dubina uništava komade.',
    de: 'Die Breite der Seite, die auf dem Sägetisch liegt. Ein zu großes Maß verdirbt Stücke.',
  },
  'nesting.try': { en: 'Show what it saves', hr: 'Prikaži uštedu', de: 'Ersparnis zeigen' },
  'nesting.take': { en: 'Nest and plan again', hr: 'Uklopi i planiraj ponovno', de: 'Verschachteln und neu planen' },
  'nesting.apart': { en: 'Now', hr: 'Sada', de: 'Jetzt' },
  'nesting.nested': { en: 'Nested', hr: 'Uklopljeno', de: 'Verschachtelt' },
  'nesting.bars': { en: 'Bars', hr: 'Šipke', de: 'Stangen' },
  'nesting.mitreCuts': { en: 'Mitre cuts', hr: 'Kosi rezovi', de: 'Gehrungsschnitte' },
  'nesting.uncut': { en: 'Pieces not cut', hr: 'Neizrezani komadi', de: 'Nicht gesägte Stücke' },
  'nesting.cuts': {
    en: '{count, plural, one {# mitre cut} other {# mitre cuts}}',
    hr: '{count, plural, one {# kosi rez} few {# kosa reza} other {# kosih rezova}}',
    de: '{count, plural, one {# Gehrungsschnitt} other {# Gehrungsschnitte}}',
  },
  'nesting.saves': { en: 'Nesting saves {saved}', hr: 'Ušteda uklapanjem: {saved}', de: 'Verschachteln spart {saved}' },
  'nesting.cutsMore': {
    en: 'Nested, the stock gives {count, plural, one {# more piece} other {# more pieces}}.',
    hr: 'Uz uklapanje zaliha daje još {count, plural, one {# komad} few {# komada} other {# komada}}.',
    de: 'Verschachtelt ergibt der Bestand {count, plural, one {# Stück} other {# Stücke}} mehr.',
  },
  'nesting.savesNothing': {
    en: 'Nesting saves nothing on these parts.',
    hr: 'Uklapanje na ovim dijelovima ništa ne štedi.',
    de: 'Bei diesen Teilen spart das Verschachteln nichts.',
  },
  'nesting.becomesSetting': {
    en: 'The depth becomes a setting of the material. Its other plans that are not yet cut will then be out of date.',
    hr: 'Dubina postaje postavka materijala. Njegovi ostali još neizrezani planovi tada će zastarjeti.',
    de: 'Die Profiltiefe wird zur Einstellung des Materials. Seine anderen, noch nicht gesägten Pläne sind dann veraltet.',
  },
});
