export * from './code-reader';
export * from './copies';
export * from './factories';
export * from './inputs';
export * from './key-flow';
export * from './likely-keys';
export * from './matching';
export type * from './method-facts';
export * from './methods';
export * from './other-classes';

export const PACKAGE_NAME = 'list-collection';
