import { createTransform } from './create-transform';
import type { Transform } from './types';

/** Moves this package's `Collection` to `ListCollection` where no gap or key can be seen. */
const transform: Transform = createTransform('collection-to-list');

export default transform;
