import { collect } from 'list-collection';
import type { Book } from './books';

export function runningLow(books: Book[]): string[] {
  return collect(books)
    .filter((book) => book.stock < 5)
    .values()
    .sortBy('stock')
    .values()
    .pluck('title')
    .all();
}

// A bug: when a book is sold out, filter() leaves a gap in the keys and the JSON is an object, not an array.
// A list would change this output, so the migration keeps it, and the lint rule points it out.
export function feed(books: Book[]): string {
  return collect(books)
    .filter((book) => book.stock > 0)
    .map((book) => book.title)
    .toJson();
}
