import { createTransform } from './create-transform';
import type { Transform } from './types';

/** Moves collect.js to this package where the results stay the same. */
const transform: Transform = createTransform('collectjs-to-list');

export default transform;
