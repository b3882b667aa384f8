import { defineMessages } from '../define.ts';

export const failureMessages = defineMessages({
  'call.unknown': {
    en: 'Kroj does not know the request “{name}”.',
    hr: 'Kroj ne poznaje zahtjev „{name}”.',
    de: 'Kroj kennt die Anfrage „{name}“ nicht.',
  },
  'call.invalid': {
    en: 'The request was refused, and nothing was changed. {place}: {cause}',
    hr: 'Zahtjev je odbijen i ništa nije promijenjeno. {place}: {cause}',
    de: 'Die Anfrage wurde abgelehnt, nichts wurde geändert. {place}: {cause}',
  },
  'call.failed': {
    en: 'Something went wrong, and this step was not done. What was saved before is safe. ({cause})',
    hr: 'Došlo je do pogreške i ovaj korak nije izvršen. Sve prije spremljeno je sačuvano. ({cause})',
    de: 'Etwas ist schiefgegangen, dieser Schritt wurde nicht ausgeführt. Gespeichertes bleibt erhalten. ({cause})',
  },
});
