import { expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const page = (reader: string, value = 'collect([9, 1, 5])') => `
import collect from 'collect.js';
import React, { createContext, useContext } from 'react';
const Scores = createContext(null);
${reader}
export const Page = () => <Scores.Provider value={${value}}><Reader /></Scores.Provider>;`;

it("follows a collection from a context's provider to useContext", () => {
  const { files } = migrateFiles({ 'page.jsx': page('const Reader = () => <p>{useContext(Scores).items[0]}</p>;') });
  expect(files['page.jsx']).toContain('useContext(Scores).all()[0]');
  expect(files['page.jsx']).not.toContain('collect.js');
});

it.for([
  'const Reader = () => <Scores.Consumer>{(scores) => scores.median()}</Scores.Consumer>;',
  'class Reader extends React.Component { static contextType = Scores; render() { return this.context.median(); } }',
  'const Reader = () => React.use(Scores).median();',
])('keeps a site whose context is read in a way that is not followed: %s', (reader) => {
  expect(migrateFiles({ 'page.jsx': page(reader) }).sites.map(({ status }) => status)).toEqual(['kept']);
});

it('keeps a site whose array a provider compares', () => {
  const reader = 'const all = collect([1]); const Reader = () => useContext(Scores).length;';
  const { sites } = migrateFiles({ 'page.jsx': page(reader, 'all.all()') }, { plain: true });
  expect(sites.map(({ status, reasons }) => [status, reasons])).toEqual([['kept', ['shared-array']]]);
});
