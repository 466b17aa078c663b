import { expect, it } from 'vitest';
import { collect, FluentTraversable, Puppet, the } from 'list-collection';
import { Harbour, ships, type Ship } from './ships';

const harbours = [new Harbour('Leith'), new Harbour('Cork')];

it('records method calls, with their arguments, and plays them on many objects', () => {
  const twinName = Puppet.record<Harbour>().getTwin().getName();
  expect([twinName(harbours[0]), twinName(harbours[1])]).toEqual(['New Leith', 'New Cork']);
  expect(harbours.map(Puppet.object<Harbour>().fee(10, 3).toFixed(1))).toEqual(['30.0', '30.0']);
});

it('records properties and indexes, even those that functions have', () => {
  expect(FluentTraversable.from(ships).map(the.object<Ship>().name.length).toArray()).toEqual([4, 4, 3]);
  expect(collect(ships).take(2).map(the.object<Ship>().crew[0].name).all()).toEqual(['Ada', 'Cy']);
});

it('is immutable, and plays from wherever it is stored', () => {
  const ship = the.object<Ship>();
  const readers = { flag: ship.flag, built: ship.built };
  expect([readers.flag(ships[0]), readers.built(ships[0]), ship(ships[0])]).toEqual(['NO', 1998, ships[0]]);
});

it('says where playing failed', () => {
  expect(() => ships.map(the.object<Ship>().home.port)).toThrow('Cannot play object.home.port: object.home is null.');
  expect(() => [{} as Harbour].map(the.object<Harbour>().getName())).toThrow(
    'object.getName is undefined, not a method',
  );
});

it('can be awaited and printed', async () => {
  expect(`${await the.object<Harbour>().getTwin()}`).toBe('object.getTwin()');
});
