import { collect, listOf } from '../../runtime.js';
import { chainsOf } from './chains.js';

export const { tasks, useField } = chainsOf(listOf, collect);
