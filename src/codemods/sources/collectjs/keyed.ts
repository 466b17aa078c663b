export { pluckWithKeys } from './choosing-keys';
