import type { Indexable } from './kinds';

// V8 remembers where a property is for each place in the source that reads one, but only while that place sees a single
// name. One `target[name]` for all fields would look each up afresh, at three times the cost. So the names that are
// read most get a place of their own: a slot, which is one case of the switch below.

/** A slot cannot be used again for another name, so none goes to a name that is read only this often. */
const READS_FOR_A_SLOT = 1000;

let slotsTaken = 0;

export interface Field {
  readonly name: string;
  slot: number;
  /** How often it was read without a slot. */
  reads: number;
}

export function createField(name: string): Field {
  return { name, slot: -1, reads: 0 };
}

/** How to read a field. A field with no slot has a number that the switch has no case for. */
export type Access = Readonly<Pick<Field, 'name' | 'slot'>>;

/** For a field that is about to be read `count` times. As this copy cannot change, a loop need not load it again. */
export function accessTo(field: Field, count: number): Access {
  if (field.slot < 0 && (field.reads += count) >= READS_FOR_A_SLOT) field.slot = slotsTaken++;
  return { name: field.name, slot: field.slot };
}

/** The same as `target[name]`. */
export function readProperty(target: Indexable, { name, slot }: Access): unknown {
  // prettier-ignore
  switch (slot) {
    case 0: return target[name]; case 1: return target[name]; case 2: return target[name];
    case 3: return target[name]; case 4: return target[name]; case 5: return target[name];
    case 6: return target[name]; case 7: return target[name]; case 8: return target[name];
    case 9: return target[name]; case 10: return target[name]; case 11: return target[name];
    case 12: return target[name]; case 13: return target[name]; case 14: return target[name];
    case 15: return target[name]; case 16: return target[name]; case 17: return target[name];
    case 18: return target[name]; case 19: return target[name]; case 20: return target[name];
    case 21: return target[name]; case 22: return target[name]; case 23: return target[name];
    case 24: return target[name]; case 25: return target[name]; case 26: return target[name];
    case 27: return target[name]; case 28: return target[name]; case 29: return target[name];
    case 30: return target[name]; case 31: return target[name]; case 32: return target[name];
    case 33: return target[name]; case 34: return target[name]; case 35: return target[name];
    case 36: return target[name]; case 37: return target[name]; case 38: return target[name];
    case 39: return target[name]; case 40: return target[name]; case 41: return target[name];
    case 42: return target[name]; case 43: return target[name]; case 44: return target[name];
    case 45: return target[name]; case 46: return target[name]; case 47: return target[name];
  }
  return target[name];
}
