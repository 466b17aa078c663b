import collect, { type Collection } from 'collect.js';
import type { Book } from './books';

export function bargains(books: Book[]): Collection<string> {
  return collect(books)
    .filter((book) => book.price < 10)
    .map((book) => book.title)
    .values();
}

export function firstCrimeNovel(books: Book[]): string {
  return collect(books).where('genre', 'crime').first()?.title ?? 'none';
}
