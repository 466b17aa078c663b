import { priceOfOneEach, typicalPrice } from './accounts';
import { books } from './books';
import { feed, runningLow } from './stock';
import { bargains, firstCrimeNovel } from './window';

console.log(`Bargains:    ${bargains(books).all().join('; ')}`);
console.log(`Crime:       ${firstCrimeNovel(books)}`);
console.log(`Running low: ${runningLow(books).join('; ')}`);
console.log(`One of each: ${priceOfOneEach(books)}`);
console.log(`Typical:     ${typicalPrice(books)}`);
console.log(`Feed:        ${feed(books)}`);
