import { defineMessages } from '../define.ts';

export const hostMessages = defineMessages({
  'door.closed': {
    en: 'Kroj is no longer running, so this was not saved. Start it again and open the address that it shows.',
    hr: 'Kroj više nije pokrenut pa ovo nije spremljeno. Ponovno ga pokrenite i otvorite adresu koju prikaže.',
    de: 'Kroj läuft nicht mehr, daher wurde dies nicht gespeichert. Starten Sie es erneut und öffnen Sie die angezeigte Adresse.',
  },
  'door.tooLarge': {
    en: 'That is too much at once. The limits are {megabytes} MB for a file and {rows, number} part rows in an order.',
    hr: 'To je previše odjednom. Datoteka može imati najviše {megabytes} MB, a nalog najviše {rows, number} redaka.',
    de: 'Das ist zu viel auf einmal. Die Grenzen sind {megabytes} MB je Datei und {rows, number} Teilezeilen je Auftrag.',
  },
  'door.serving': {
    en: 'Kroj is running. Open this address, and press Ctrl+C here to stop:',
    hr: 'Kroj je pokrenut. Otvorite ovu adresu, a za kraj ovdje pritisnite Ctrl+C:',
    de: 'Kroj läuft. Öffnen Sie diese Adresse; Strg+C beendet es hier:',
  },
  'door.badPort': {
    en: '--port “{port}”: give a whole number from 0 to 65535.',
    hr: '--port „{port}”: navedite cijeli broj od 0 do 65535.',
    de: '--port „{port}“: Geben Sie eine ganze Zahl von 0 bis 65535 an.',
  },
  'door.portTaken': {
    en: 'Port {port} is in use or not allowed. Give another --port, or leave it out.',
    hr: 'Priključak {port} zauzet je ili nije dopušten. Navedite drugi --port ili ga izostavite.',
    de: 'Port {port} ist belegt oder nicht erlaubt. Geben Sie einen anderen --port an oder lassen Sie ihn weg.',
  },
  'door.unknownCommand': {
    en: 'Kroj has no command “{name}”.',
    hr: 'Kroj nema naredbu „{name}”.',
    de: 'Kroj hat keinen Befehl „{name}“.',
  },
  'door.ignoredKey': {
    en: 'The key “{found}” is ignored. Did you mean “{key}”?',
    hr: 'Ključ „{found}” se zanemaruje. Jeste li mislili „{key}”?',
    de: 'Der Schlüssel „{found}“ wird ignoriert. Meinten Sie „{key}“?',
  },
  'door.usage': {
    en: `kroj [--data DIR]                    open the app
kroj serve [--port N] [--data DIR]   serve the app on this computer only; --open opens the browser
kroj solve FILE [options]            plan a part list, a .json job or a .jsonl file of jobs
kroj parts FILE [options]            show how a part list is read
kroj --version

“kroj solve --help” lists the options.`,
    hr: `kroj [--data MAPA]                    otvara aplikaciju
kroj serve [--port N] [--data MAPA]   poslužuje aplikaciju samo na ovom računalu; --open otvara preglednik
kroj solve DATOTEKA [opcije]          planira popis dijelova, zadatak .json ili zadatke .jsonl
kroj parts DATOTEKA [opcije]          pokazuje kako se čita popis dijelova
kroj --version

„kroj solve --help” ispisuje opcije.`,
    de: `kroj [--data ORDNER]                    öffnet die App
kroj serve [--port N] [--data ORDNER]   stellt die App nur auf diesem Computer bereit; --open öffnet den Browser
kroj solve DATEI [Optionen]             plant eine Teileliste, eine .json-Aufgabe oder .jsonl-Aufgaben
kroj parts DATEI [Optionen]             zeigt, wie eine Teileliste gelesen wird
kroj --version

„kroj solve --help“ nennt die Optionen.`,
  },
});
