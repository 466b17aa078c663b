import { createTransform } from './create-transform';
import type { Transform } from './types';

/** Removes `.values()` from a list where nothing needs the copy. */
const transform: Transform = createTransform('remove-redundant-values');

export default transform;
