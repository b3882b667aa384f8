import { defineMessages } from '../define.ts';

export const mitreMessages = defineMessages({
  'mitres.depth': { en: 'depth {length}', hr: 'dubina {length}', de: 'Profiltiefe {length}' },
  'mitres.grip': { en: 'clamp {length}', hr: 'stega {length}', de: 'Spannlänge {length}' },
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
});
