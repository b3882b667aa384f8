import { expect, it } from 'vitest';
import { moneyAsNumber } from '../../../shared/values/money.ts';
import { outcomeOf, read } from './reading.ts';

const AS_STOCK = { kind: 'stock' };

it.each([
  ['Material;Länge;Bestand;€/m\nOak;4000;12;9,50', 'bar 38'],
  ['Material;Länge;Bestand;Preis;Preiseinheit\nOak;4000;12;9,50;m', 'bar 38'],
  ['Material;Länge;Menge;Preis/100 Stk\nOak;4000;5;950', 'bar 0'],
  ['Material;Restlänge;Stk\nOak;1450;1', 'offcut 0'],
  ['Offcuts\nMaterial;Length;Qty\nOak;1450;1', 'offcut 0'],
  ['Material;Length;Type\nOak;1450;leftover', 'offcut 0'],
])('reads the kind and price of %j', async (file, expected) => {
  const [{ stock }] = (await read(file, AS_STOCK)).rows;
  expect(`${stock.kind} ${moneyAsNumber(stock.price ?? 0)}`).toBe(expected);
});

it.each([
  ['Material;Länge;Bestand (m)\nOak;4000;48', 'list.isInPieces'],
  ['Material;Länge;Bestand;ME\nOak;4000;48;m', '2: list.notInPieces'],
  ['Material;Stangenlänge;Restlänge\nOak;6000;1450', 'list.whichLength'],
])('does not take %j for a count of whole bars', async (file, expected) => {
  expect(await outcomeOf(file, AS_STOCK)).toBe(expected);
});
