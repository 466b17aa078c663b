import { factsOf } from './methods';

/** The classes, apart from `Collection` and `ListCollection`, whose methods give a new instance and change nothing. */
export type OtherClass = 'LazyCollection' | 'ArrayList' | 'ArrayDictionary';

type Results = Readonly<Record<string, OtherClass>>;

const giving = (result: OtherClass, names: string): Results =>
  Object.fromEntries(names.split(' ').map((name) => [name, result]));

/**
 * For each class, the methods that do nothing but make a new instance, with the class of that. A `LazyCollection` also
 * has those of `Collection`.
 */
export const derivingMethods: Readonly<Record<OtherClass, Results>> = {
  LazyCollection: giving('LazyCollection', 'remember takeUntilTimeout tapEach withHeartbeat'),
  ArrayList: {
    ...giving('ArrayList', 'appended concat prepended reverse sort unique'),
    ...giving('ArrayList', 'drop dropRight slice tail take takeRight takeWhile'),
    ...giving('ArrayList', 'filter filterNot flatMap map'),
  },
  ArrayDictionary: {
    ...giving('ArrayDictionary', 'filter filterNot put set'),
    ...giving('ArrayList', 'flatMap keyList map valueList'),
  },
};

/** The static methods that make an instance. A `LazyCollection` also has those of `Collection`. */
export const otherFactories: Readonly<Record<OtherClass, readonly string[]>> = {
  LazyCollection: ['fromEntries'],
  ArrayList: ['empty', 'with'],
  ArrayDictionary: ['empty', 'from', 'fromIndexedArray', 'fromTupleArrays', 'fromTuples'],
};

export function isOtherClass(name: string | undefined): name is OtherClass {
  return name !== undefined && Object.hasOwn(derivingMethods, name);
}

/** Whether any of the classes has a method of this name in `derivingMethods`. */
export function isDerivingMethod(name: string): boolean {
  return Object.values(derivingMethods).some((results) => Object.hasOwn(results, name));
}

/** The class of the new instance that a method makes, if that is all it does. */
export function classDerivedBy(receiver: OtherClass, method: string): OtherClass | undefined {
  if (Object.hasOwn(derivingMethods[receiver], method)) return derivingMethods[receiver][method];
  const facts = receiver === 'LazyCollection' ? factsOf(method) : undefined;
  const isDerived = facts && !facts.mutates && (facts.returns === 'collection' || facts.returns === 'nested');
  return isDerived ? receiver : undefined;
}
