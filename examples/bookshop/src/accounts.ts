import collect from 'collect.js';
import type { Book } from './books';

export function priceOfOneEach(books: Book[]) {
  return collect(books).sum('price');
}

// collect.js does not sort before it takes the middle item, so this moves only if you accept the difference.
export function typicalPrice(books: Book[]) {
  return collect(books).median('price');
}
