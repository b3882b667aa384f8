import { defineMessages } from '../define.ts';

export const welcomeMessages = defineMessages({
  'welcome.title': { en: 'Welcome to Kroj', hr: 'Dobro došli u Kroj', de: 'Willkommen bei Kroj' },
  'welcome.lead': {
    en: 'Enter the parts. Kroj finds the cheapest way to cut them from your bars, and prints the sheet for the saw.',
    hr: 'Unesite dijelove. Kroj pronalazi najjeftiniji način da ih izrežete iz svojih šipki i ispisuje krojnu listu za pilu.',
    de: 'Geben Sie die Teile ein. Kroj findet den günstigsten Zuschnitt aus Ihren Stangen und druckt den Schnittplan für die Säge.',
  },
  'welcome.example': { en: 'Open the example', hr: 'Otvori primjer', de: 'Beispiel öffnen' },
  'welcome.exampleText': {
    en: 'Look around first, with a real order of metal frames from 1983.',
    hr: 'Najprije razgledajte, na stvarnom nalogu za metalne okvire iz 1983.',
    de: 'Sehen Sie sich erst um, mit einem echten Auftrag über Metallrahmen von 1983.',
  },
  'welcome.new': { en: 'Start an order', hr: 'Započni nalog', de: 'Auftrag beginnen' },
  'welcome.newText': {
    en: 'Type your parts. Nothing has to be set up first.',
    hr: 'Upišite svoje dijelove. Prije toga ne treba ništa postavljati.',
    de: 'Tippen Sie Ihre Teile ein. Vorher muss nichts eingerichtet werden.',
  },
  'welcome.importText': {
    en: 'Read a part list from Excel, a CAD program or a text file.',
    hr: 'Učitajte popis dijelova iz Excela, CAD programa ili tekstne datoteke.',
    de: 'Lesen Sie eine Teileliste aus Excel, einem CAD-Programm oder einer Textdatei ein.',
  },
});
