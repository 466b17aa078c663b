import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../../src/codemods/workspace/files/encoding';

const text = "const café = 'é';\r\n";
const utf16be = (source: string) => Buffer.from(source, 'utf16le').swap16();

describe('decode', () => {
  it.each([
    ['utf8', false, Buffer.from(text)],
    ['utf8', true, Buffer.from(`\uFEFF${text}`)],
    ['utf16le', true, Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['utf16le', false, Buffer.from(text, 'utf16le')],
    ['utf16be', true, utf16be(`\uFEFF${text}`)],
    ['utf16be', false, utf16be(text)],
    ['latin1', false, Buffer.from(text, 'latin1')],
    ['latin1', true, Buffer.from(`\xEF\xBB\xBF${text}`, 'latin1')],
  ])('reads %s, with a byte-order mark: %s', (charset, bom, bytes) => {
    expect(decode(bytes)).toEqual({ text, encoding: { charset, bom } });
  });

  it('names what it cannot read', () => {
    expect(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toThrow('UTF-32');
    expect(() => decode(Buffer.from([0xff, 0xfe, 65, 0, 66]))).toThrow('half a character');
  });
});

describe('encode', () => {
  it('gives back any bytes that were decoded', () => {
    const start = fc.constantFrom(
      [65, 65],
      [0xef, 0xbb, 0xbf, 65],
      [0xff, 0xfe, 65, 0],
      [0xfe, 0xff],
      [65, 0],
      [0, 65],
    );
    const pairs = fc.array(fc.tuple(fc.nat(255), fc.nat(255)));
    fc.assert(
      fc.property(start, pairs, (first, rest) => {
        const bytes = Buffer.from([...first, ...rest.flat()]);
        const decoded = decode(bytes);
        expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('refuses a character that the file cannot hold', () => {
    expect(() => encode('a→b', { charset: 'latin1', bom: false })).toThrow('has no "→"');
  });
});
