import collect from 'collect.js';
import { chainsOf } from './chains.js';

export const { tasks, useField } = chainsOf(collect, collect);
