import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readApi } from './read-api.js';
import { renderReference } from './render.js';

const directory = new URL('../../docs/reference/', import.meta.url);
const pages = renderReference(readApi());
rmSync(directory, { recursive: true, force: true });
mkdirSync(directory);
for (const [name, text] of Object.entries(pages)) writeFileSync(new URL(name, directory), text);
