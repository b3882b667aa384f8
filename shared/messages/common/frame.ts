import { defineMessages } from '../define.ts';

export const frameMessages = defineMessages({
  'frame.navigation': { en: 'Main menu', hr: 'Glavni izbornik', de: 'Hauptmenü' },
  'frame.orders': { en: 'Orders', hr: 'Nalozi', de: 'Aufträge' },
  'frame.stock': { en: 'Stock', hr: 'Zaliha', de: 'Lager' },
  'frame.products': { en: 'Products', hr: 'Proizvodi', de: 'Produkte' },
  'frame.review': { en: 'Reports', hr: 'Izvještaji', de: 'Berichte' },
  'frame.settings': { en: 'Settings', hr: 'Postavke', de: 'Einstellungen' },
  'frame.help': { en: 'Help', hr: 'Pomoć', de: 'Hilfe' },
  'ui.undo': { en: 'Undo', hr: 'Poništi', de: 'Rückgängig' },
  'ui.redo': { en: 'Redo', hr: 'Ponovi', de: 'Wiederholen' },
  'ui.undoDone': {
    en: 'The last change is undone.',
    hr: 'Zadnja je promjena poništena.',
    de: 'Die letzte Änderung ist rückgängig gemacht.',
  },
  'ui.redoDone': { en: 'The change is made again.', hr: 'Promjena je ponovljena.', de: 'Die Änderung ist wiederholt.' },
  'ui.close': { en: 'Close', hr: 'Zatvori', de: 'Schließen' },
  'ui.cancel': { en: 'Cancel', hr: 'Odustani', de: 'Abbrechen' },
  'ui.dismiss': { en: 'Dismiss', hr: 'Ukloni obavijest', de: 'Ausblenden' },
  'ui.more': { en: 'More actions', hr: 'Više radnji', de: 'Weitere Aktionen' },
  'ui.notices': { en: 'Notices', hr: 'Obavijesti', de: 'Meldungen' },
  'ui.retry': { en: 'Try again', hr: 'Pokušaj ponovno', de: 'Erneut versuchen' },
  'ui.notANumber': {
    en: '“{value}” is not a number from 0 to {most}.',
    hr: '„{value}” nije broj od 0 do {most}.',
    de: '„{value}“ ist keine Zahl von 0 bis {most}.',
  },
  'ui.unsaved': {
    en: 'Your last changes are not saved yet.',
    hr: 'Vaše posljednje izmjene još nisu spremljene.',
    de: 'Ihre letzten Änderungen sind noch nicht gespeichert.',
  },
  'frame.staying': {
    en: 'Some changes are not saved, and would be lost if you left this screen.',
    hr: 'Neke izmjene nisu spremljene i izgubile bi se kad biste napustili ovaj zaslon.',
    de: 'Einige Änderungen sind nicht gespeichert und gingen beim Verlassen dieser Seite verloren.',
  },
  'frame.stayingForEdits': {
    en: 'Your changes by hand are in no plan yet. If you leave, they are offered again when you next edit this plan.',
    hr: 'Vaše ručne izmjene još nisu ni u jednom planu. Ako odete, bit će vam ponuđene kad ovaj plan sljedeći put budete uređivali.',
    de: 'Ihre Änderungen von Hand stehen noch in keinem Plan. Wenn Sie gehen, werden sie beim nächsten Bearbeiten dieses Plans wieder angeboten.',
  },
  'frame.leaveAnyway': { en: 'Leave anyway', hr: 'Ipak napusti', de: 'Trotzdem verlassen' },
  'frame.nothingToPrint': {
    en: 'Open an order’s cut sheet first.',
    hr: 'Najprije otvorite krojnu listu nekog naloga.',
    de: 'Öffnen Sie zuerst den Schnittplan eines Auftrags.',
  },
  'ui.notADay': {
    en: '“{value}” is not a date. Write the {first, select, month {month} other {day}} first, as in {example}',
    hr: '„{value}” nije datum. Najprije upišite {first, select, month {mjesec} other {dan}}, npr. {example}',
    de: '„{value}“ ist kein Datum. Schreiben Sie zuerst den {first, select, month {Monat} other {Tag}}, etwa {example}',
  },
  'ui.calendar': { en: 'Choose from the calendar', hr: 'Odaberi u kalendaru', de: 'Im Kalender wählen' },
  'ui.previousMonth': { en: 'Previous month', hr: 'Prethodni mjesec', de: 'Voriger Monat' },
  'ui.nextMonth': { en: 'Next month', hr: 'Sljedeći mjesec', de: 'Nächster Monat' },
});
