import { expect, it } from 'vitest';
import { moneyAsNumber } from '../../../shared/values/money.ts';
import { outcomeOf, read, warningsOf } from './reading.ts';

const AS_STOCK = { kind: 'stock' };

it.each([
  ['Material;Länge;Bestand;€/m\nOak;4000;12;9,50', 'bar 38'],
  ['Material;Länge;Bestand;Preis;Preiseinheit\nOak;4000;12;9,50;m', 'bar 38'],
  ['Material;Länge;Menge;Preis/100 Stk\nOak;4000;5;950', 'bar 0'],
  ['Material;Länge;Preis €/m³\nOak 40x40;4000;1200', 'bar 7.68'],
  ['Material;Width;Height;Length;Price per m3\nOak;50;20;2000;900', 'bar 1.8'],
  ['Material;Länge;Preis;Preiseinheit\nOak 40x40;4000;1200;m³', 'bar 7.68'],
  ['Material;Length;Price\nOak;4000;9.50 €/m', 'bar 38'],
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
  ['Material;Länge;Bestand (kg)\nRohr;6000;480', 'list.stockByWeight'],
  ['Material;Length;Qty kg\nTube;6000;480', 'list.stockByWeight'],
  ['Qty,Length,Material,Price\n3,4000,Oak,9,50', '2: list.cellsShifted'],
  ['Material;Stangenlänge;Restlänge\nOak;6000;1450', 'list.whichLength'],
])('does not take %j for a count of whole bars', async (file, expected) => {
  expect(await outcomeOf(file, AS_STOCK)).toBe(expected);
});

it.each([
  ['Material;Länge;Preis €/t\nRohr;6000;1300', 'list.unreadPrice'],
  ['Material;Länge;Preis/100 kg\nRohr;6000;130', 'list.unreadPrice'],
  ['Material;Length;Price per sq ft\nOak;4000;6', 'list.unreadPrice'],
  ['Material;Länge;Preis;Preiseinheit\nRohr;6000;1300;t', 'list.rows.price'],
])('reads no price from %j, and says so', async (file, warning) => {
  expect((await read(file, AS_STOCK)).rows[0].stock.price).toBeNull();
  expect(await warningsOf(file, AS_STOCK)).toContain(warning);
});

it.each([
  ['Material;Länge;Preis €/m²\nOak 40x40;4000;60', '60/m2'],
  ['Material;Length;Price per square metre\nOak 40x40;4000;60', '60/m2'],
  ['Material;Länge;Preis €/m³\nOak;4000;1200', '1200/m3'],
  ['Material;Länge;Preis €/m³\nTube 40x40x2;4000;1200', '1200/m3'],
  ['Material;Länge;Preis;Preiseinheit\nRohr;6000;2,10;kg', '2.1/kg'],
  ['Material;Length;Price\nTube;6000;1.30/kg', '1.3/kg'],
])('reads only a rate from %j', async (file, expected) => {
  const [{ stock }] = (await read(file, AS_STOCK)).rows;
  expect([stock.price, `${moneyAsNumber(stock.rate.amount)}/${stock.rate.per}`]).toEqual([null, expected]);
});

it('says that it reads the column with the prices’ unit, but only beside prices', async () => {
  const readAs = async (file) => (await read(file, AS_STOCK)).columns.at(-1).readAs;
  expect(await readAs('Material;Länge;Preis;Preiseinheit\nRohr;6000;2,10;kg')).toBe('priceUnit');
  expect(await readAs('Material;Länge;Preiseinheit\nRohr;6000;kg')).toBeUndefined();
});

it('quotes the whole of a price that is none', async () => {
  const [{ faults }] = (await read('Material;Length;Price\nOak;4000;9.50\nAsh;4000;n/a', AS_STOCK)).rows.slice(1);
  expect(faults[0].message).toEqual({ code: 'value.notAPrice', values: { value: 'n/a' } });
});
