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
});
