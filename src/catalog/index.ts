export * from './key-flow';
export type * from './method-facts';
export * from './methods';

export const PACKAGE_NAME = 'list-collection';
