export interface Book {
  title: string;
  genre: string;
  price: number;
  stock: number;
}

export const books: Book[] = [
  { title: 'Salt Roads', genre: 'travel', price: 18.1, stock: 0 },
  { title: 'The Ninth Kiln', genre: 'crime', price: 9.2, stock: 12 },
  { title: 'Moss, a Field Guide', genre: 'nature', price: 24.7, stock: 3 },
  { title: 'Low Water', genre: 'crime', price: 7.9, stock: 2 },
];
