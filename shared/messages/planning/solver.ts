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
  'solver.barsTooLong': {
    en: 'The bars for this order, end to end, pass the limit of {kilometres, number} km. Split the order.',
    hr: 'Ukupna duljina šipki za ovaj nalog prelazi granicu od {kilometres, number} km. Podijelite nalog.',
    de: 'Die Stangen für diesen Auftrag überschreiten zusammen die Grenze von {kilometres, number} km. Teilen Sie den Auftrag auf.',
  },
});
