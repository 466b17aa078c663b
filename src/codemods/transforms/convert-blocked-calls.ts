import { createTransform } from './create-transform';
import type { Transform } from './types';

/** Turns a call that a list blocks, such as `list.groupBy(…)`, into `collect(list).groupBy(…)`. */
const transform: Transform = createTransform('convert-blocked-calls');

export default transform;
