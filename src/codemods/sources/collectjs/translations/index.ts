import type { TranslationName } from '../../../analysis/models/collectjs-methods';
import type { Call } from '../calls/call';
import * as byKey from './by-key';
import * as chance from './chance';
import * as choosingKeys from './choosing-keys';
import * as conditions from './conditions';
import * as control from './control';
import * as joining from './joining';
import * as lookups from './lookups';
import * as macros from './macros';
import * as mapping from './mapping';
import * as membership from './membership';
import * as mutation from './mutation';
import * as numbers from './numbers';
import * as ordering from './ordering';
import * as outputs from './outputs';
import * as parts from './parts';
import * as reshaping from './reshaping';
import * as singleItems from './single-items';
import * as staticMethods from './static-methods';
import * as stretches from './stretches';

/** The functions that the entries of collect.js's methods name. Each edits a call, and states how it may differ. */
export const translations: Record<TranslationName, (call: Call) => void> = {
  ...byKey,
  ...chance,
  ...choosingKeys,
  ...conditions,
  ...control,
  ...joining,
  ...lookups,
  ...macros,
  ...mapping,
  ...membership,
  ...mutation,
  ...numbers,
  ...ordering,
  ...outputs,
  ...parts,
  ...reshaping,
  ...singleItems,
  ...staticMethods,
  ...stretches,
};
