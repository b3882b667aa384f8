import { defineMessages } from '../define.ts';

export const formulaMessages = defineMessages({
  'formula.tooLong': {
    en: 'A formula can have at most {most} characters.',
    hr: 'Formula može imati najviše {most} znakova.',
    de: 'Eine Formel darf höchstens {most} Zeichen haben.',
  },
  'formula.stuck': {
    en: '“{value}” cannot be worked out from “{rest}” on. Use + - * / and brackets, like (860+30)/2.',
    hr: '„{value}” se ne može izračunati od „{rest}” nadalje. Koristite + - * / i zagrade, npr. (860+30)/2.',
    de: '„{value}“ lässt sich ab „{rest}“ nicht berechnen. Verwenden Sie + - * / und Klammern, z.\u00a0B. (860+30)/2.',
  },
  'formula.unfinished': {
    en: '“{value}” is unfinished. Add the missing number or bracket.',
    hr: '„{value}” nije dovršeno. Dodajte broj ili zagradu koja nedostaje.',
    de: '„{value}“ ist unvollständig. Ergänzen Sie die fehlende Zahl oder Klammer.',
  },
  'formula.byZero': {
    en: '“{value}” divides by zero.',
    hr: '„{value}” dijeli s nulom.',
    de: '„{value}“ teilt durch null.',
  },
  'formula.units': {
    en: '“{value}” gives no length or quantity. Multiply and divide by numbers without a unit.',
    hr: '„{value}” ne daje ni duljinu ni količinu. Množite i dijelite brojevima bez mjerne jedinice.',
    de: '„{value}“ ergibt weder Länge noch Anzahl. Multiplizieren und teilen Sie mit Zahlen ohne Einheit.',
  },
  'formula.belowZero': {
    en: '“{value}” comes to less than zero.',
    hr: '„{value}” daje manje od nule.',
    de: '„{value}“ ergibt weniger als null.',
  },
  'formula.notWhole': {
    en: '“{value}” does not come to whole pieces. Put it in ceil( ) to round up, or in floor( ) to round down.',
    hr: '„{value}” ne daje cijele komade. Stavite to u ceil( ) za zaokruživanje naviše ili u floor( ) naniže.',
    de: '„{value}“ ergibt keine ganzen Stück. Runden Sie mit ceil( ) auf oder mit floor( ) ab.',
  },
  'formula.twoValues': {
    en: 'In “{value}”, {name} needs two or more values with semicolons between them, like {name}(W; 600).',
    hr: 'U „{value}” {name} treba barem dvije vrijednosti odvojene točkom sa zarezom, npr. {name}(W; 600).',
    de: 'In „{value}“ braucht {name} mindestens zwei Werte mit Semikolon dazwischen, z.\u00a0B. {name}(B; 600).',
  },
  'formula.unknownName': {
    en: 'In “{value}”, “{name}” is no variable of this product. It has {names}.',
    hr: 'U „{value}” „{name}” nije varijabla ovog proizvoda. On ima: {names}.',
    de: 'In „{value}“ ist „{name}“ keine Variable dieses Produkts. Es hat {names}.',
  },
  'formula.noNames': {
    en: 'In “{value}”, “{name}” is no number. Only a product with variables can use names.',
    hr: 'U „{value}” „{name}” nije broj. Nazive može koristiti samo proizvod s varijablama.',
    de: 'In „{value}“ ist „{name}“ keine Zahl. Namen gibt es nur in einem Produkt mit Variablen.',
  },
  'formula.dashOrMinus': {
    en: '“{value}” reads both ways. Write {before} {after} for one length, or {before} - ({after}) to subtract.',
    hr: '„{value}” se može čitati dvojako. Upišite {before} {after} za jednu duljinu ili {before} - ({after}) za oduzimanje.',
    de: '„{value}“ ist zweideutig. Schreiben Sie {before} {after} für eine Länge oder {before} - ({after}) zum Abziehen.',
  },
  'formula.lacksSpace': {
    en: '“{value}” may lack a space. Write {fraction}, or {division} to divide.',
    hr: 'U „{value}” možda nedostaje razmak. Upišite {fraction} ili {division} za dijeljenje.',
    de: 'In „{value}“ fehlt vielleicht ein Leerzeichen. Schreiben Sie {fraction} oder zum Teilen {division}.',
  },
});
