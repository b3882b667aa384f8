import { defineMessages } from '../define.ts';

export const typedValueMessages = defineMessages({
  'value.lengthMissing': { en: 'Enter a length.', hr: 'Upišite duljinu.', de: 'Geben Sie eine Länge ein.' },
  'value.quantityMissing': { en: 'Enter a quantity.', hr: 'Upišite količinu.', de: 'Geben Sie eine Anzahl ein.' },
  'value.priceMissing': { en: 'Enter a price.', hr: 'Upišite cijenu.', de: 'Geben Sie einen Preis ein.' },
  'value.notALength': {
    en: '“{value}” is not a length. Write it like 1200, 120.5 cm or 47 1/4".',
    hr: '„{value}” nije duljina. Upišite npr. 1200, 120,5 cm ili 47 1/4".',
    de: '„{value}“ ist keine Länge. Schreiben Sie z.\u00a0B. 1200, 120,5 cm oder 47 1/4".',
  },
  'value.notAQuantity': {
    en: '“{value}” is not a quantity. Write a whole number, like 4.',
    hr: '„{value}” nije količina. Upišite cijeli broj, npr. 4.',
    de: '„{value}“ ist keine Anzahl. Schreiben Sie eine ganze Zahl, z.\u00a0B. 4.',
  },
  'value.notAPrice': {
    en: '“{value}” is not a price. Write it like 21.50.',
    hr: '„{value}” nije cijena. Upišite npr. 21,50.',
    de: '„{value}“ ist kein Preis. Schreiben Sie z.\u00a0B. 21,50.',
  },
  'value.notAnAngle': {
    en: '“{value}” is not an angle. Write the degrees off square, like 45, or 0 for a square end.',
    hr: '„{value}” nije kut. Upišite otklon od ravnog reza u stupnjevima, npr. 45, ili 0 za ravan rez.',
    de: '„{value}“ ist kein Winkel. Schreiben Sie die Abweichung vom geraden Schnitt in Grad, z.\u00a0B. 45, oder 0 für gerade.',
  },
  'value.readsBothWays': {
    en: '“{value}” could mean {whole}{decimals}, or {whole} with decimals. Write {whole}{decimals} or {whole}.{decimals}0.',
    hr: '„{value}” se može čitati dvojako: kao {whole}{decimals} ili kao {whole} s decimalama. Upišite {whole}{decimals} ili {whole},{decimals}0.',
    de: '„{value}“ ist zweideutig: {whole}{decimals} oder {whole} mit Nachkommastellen. Schreiben Sie {whole}{decimals} oder {whole},{decimals}0.',
  },
  'value.negative': {
    en: '“{value}” is below zero. Write it without the minus.',
    hr: '„{value}” je manje od nule. Upišite bez minusa.',
    de: '„{value}“ ist kleiner als null. Schreiben Sie den Wert ohne Minus.',
  },
  'value.zero': {
    en: '“{value}” is zero. Enter more than 0.',
    hr: '„{value}” je nula. Upišite više od 0.',
    de: '„{value}“ ist null. Geben Sie mehr als 0 ein.',
  },
  'value.notWhole': {
    en: '“{value}” is not a whole number. Enter whole pieces.',
    hr: '„{value}” nije cijeli broj. Upišite cijele komade.',
    de: '„{value}“ ist keine ganze Zahl. Geben Sie ganze Stück ein.',
  },
  'value.tooLong': {
    en: '“{value}” is longer than the limit of 10 km. Check the number and its unit.',
    hr: '„{value}” je dulje od dopuštenih 10 km. Provjerite broj i mjernu jedinicu.',
    de: '„{value}“ überschreitet die Grenze von 10 km. Prüfen Sie Zahl und Einheit.',
  },
  'value.tooMany': {
    en: '“{value}” is more than the limit of {most, number}. Enter a smaller number.',
    hr: '„{value}” je više od dopuštenih {most, number}. Upišite manji broj.',
    de: '„{value}“ überschreitet die Grenze von {most, number}. Geben Sie eine kleinere Zahl ein.',
  },
  'value.tooDear': {
    en: '“{value}” is more than the limit of 10,000,000 for a price. Enter a lower one.',
    hr: '„{value}” je više od najveće dopuštene cijene, 10.000.000. Upišite nižu.',
    de: '„{value}“ überschreitet die Preisgrenze von 10.000.000. Geben Sie einen niedrigeren Preis ein.',
  },
  'value.tooSteep': {
    en: '“{value}” is past the limit of ±75°. Angles count from a square cut, which is 0.',
    hr: '„{value}” prelazi dopuštenih ±75°. Kut se mjeri od ravnog reza, koji je 0.',
    de: '„{value}“ überschreitet die Grenze von ±75°. Winkel zählen ab dem geraden Schnitt, der 0 ist.',
  },
});
