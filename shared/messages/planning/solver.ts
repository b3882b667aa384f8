import { defineMessages } from '../define.ts';

export const solverMessages = defineMessages({
  'solver.crashed': {
    en: 'Planning failed. The order is unchanged, and you can try again. ({cause})',
    hr: 'Planiranje nije uspjelo. Nalog je nepromijenjen i možete pokušati ponovno. ({cause})',
    de: 'Die Planung ist fehlgeschlagen. Der Auftrag ist unverändert, Sie können es erneut versuchen. ({cause})',
  },
  'solver.closed': {
    en: 'Planning was ended because Kroj is closing.',
    hr: 'Planiranje je prekinuto jer se Kroj zatvara.',
    de: 'Die Planung wurde abgebrochen, weil Kroj beendet wird.',
  },
  'mitres.cross': {
    en: 'The part of {length} is too short for its angles at a depth of {depth}: its two cuts would cross. Check its length and the depth.',
    hr: 'Dio od {length} prekratak je za svoje kutove uz dubinu od {depth}: njegova bi se dva reza križala. Provjerite duljinu i dubinu.',
    de: 'Das Teil mit {length} ist bei einer Profiltiefe von {depth} zu kurz für seine Winkel: Seine beiden Schnitte würden sich kreuzen. Prüfen Sie Länge und Profiltiefe.',
  },
  'mitres.tooManyOnBar': {
    en: 'One bar could hold more than {most, number} pieces, which is too many to nest. Plan without a depth.',
    hr: 'Na jednu bi šipku moglo stati više od {most, number} komada, a to je previše za uklapanje. Planirajte bez dubine.',
    de: 'Auf eine Stange könnten mehr als {most, number} Stücke passen, zu viele zum Verschachteln. Planen Sie ohne Profiltiefe.',
  },
});
