import { isUtf8 } from 'node:buffer';
import type { FileSystem } from './file-system';

export interface Encoding {
  /** Latin-1 stands for every single-byte code page: it gives each byte back as it was. */
  readonly charset: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly bom: boolean;
}

const UTF8_BOM = Buffer.from([0xef, 0xbb, 0xbf]);
const BOMS: Record<Encoding['charset'], Buffer> = {
  utf8: UTF8_BOM,
  latin1: UTF8_BOM,
  utf16le: Buffer.from([0xff, 0xfe]),
  utf16be: Buffer.from([0xfe, 0xff]),
};
const UTF32_BOMS = [Buffer.from([0xff, 0xfe, 0, 0]), Buffer.from([0, 0, 0xfe, 0xff])];

const startsWith = (bytes: Buffer, prefix: Buffer): boolean => prefix.equals(bytes.subarray(0, prefix.length));

function detect(bytes: Buffer): Encoding {
  if (UTF32_BOMS.some((bom) => startsWith(bytes, bom))) throw new Error('it is UTF-32; save it as UTF-8');
  if (startsWith(bytes, BOMS.utf16le)) return { charset: 'utf16le', bom: true };
  if (startsWith(bytes, BOMS.utf16be)) return { charset: 'utf16be', bom: true };
  // Source starts with an ASCII character, of which UTF-16 makes one byte zero.
  if (bytes[0] && bytes[1] === 0) return { charset: 'utf16le', bom: false };
  if (bytes[0] === 0 && bytes[1]) return { charset: 'utf16be', bom: false };
  return { charset: isUtf8(bytes) ? 'utf8' : 'latin1', bom: startsWith(bytes, UTF8_BOM) };
}

/** Decodes a file so that `encode` gives the same bytes back. Throws where it cannot. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const encoding = detect(bytes);
  const { charset, bom } = encoding;
  const body = bytes.subarray(bom ? BOMS[charset].length : 0);
  if (charset.startsWith('utf16') && body.length % 2 === 1)
    throw new Error('it is UTF-16 and ends in half a character');
  const text = charset === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(charset);
  return { text, encoding };
}

/** Why a decoded text may not be what its author wrote, if it may not. */
export function doubtAboutEncoding({ text, encoding }: ReturnType<typeof decode>): string | undefined {
  if (encoding.charset === 'latin1') return 'it is not UTF-8, and was read as Latin-1';
  if (encoding.charset !== 'utf8') return 'it is not UTF-8, and was read as UTF-16';
  return text.includes('\0') ? 'it has zero bytes, as UTF-16 does' : undefined;
}

export function encode(text: string, { charset, bom }: Encoding): Buffer {
  const tooWide = charset === 'latin1' ? /[\u0100-\u{10ffff}]/u.exec(text) : null;
  if (tooWide) throw new Error(`its encoding has no "${tooWide[0]}"; save it as UTF-8`);
  const body = charset === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, charset);
  return bom ? Buffer.concat([BOMS[charset], body]) : body;
}

/** The text of a file that may be missing or unreadable. */
export function readText(files: FileSystem, path: string): string | undefined {
  try {
    return files.stat(path)?.kind === 'file' ? decode(files.read(path)).text : undefined;
  } catch {
    return undefined;
  }
}
