import collect from 'collect.js';
import type { Book } from './books';

// collect.js rounds a sum to 12 digits, so this moves only if you accept the difference.
export function priceOfOneEach(books: Book[]) {
  return collect(books).sum('price');
}
