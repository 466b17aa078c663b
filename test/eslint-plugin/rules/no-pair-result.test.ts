import { testRule } from '../support/rule-cases';

const pair = (call: string, mended?: string) => ({
  code: `collect(rows).${call};`,
  errors: ['pair'],
  suggest: mended ? { useObject: `collect(rows).${mended};` } : undefined,
});

testRule('no-pair-result', {
  'pairs that are written in the callback': {
    valid: [
      'collect(rows).mapWithKeys((row) => ({ [row.kind]: [row.id, 1] }));',
      'collect(rows).mapWithKeys((row) => new Map([[row.id, row]]));',
      'collect(rows).map((row) => [row.kind, row.id]).flatMap((both) => [both, both]);',
    ],
    invalid: [
      pair('mapWithKeys((row) => [row.kind, row.id])', 'mapWithKeys((row) => ({ [row.kind]: row.id }))'),
      pair("mapToGroups((row) => ['all', row] as const)", 'mapToGroups((row) => ({ all: row }))'),
      pair(
        'mapToDictionary((row) => { return [row.id, 1]; })',
        'mapToDictionary((row) => { return { [row.id]: 1 }; })',
      ),
      pair('mapWithKeys((row) => (flag ? [row.id, 1] : {}))', 'mapWithKeys((row) => (flag ? { [row.id]: 1 } : {}))'),
      pair('mapWithKeys((row) => [row.id, /* why */ 1])'),
    ],
  },
  'pairs from elsewhere': {
    invalid: [
      { code: 'const entry = (row: Row) => [row.id, row]; collect(rows).mapWithKeys(entry);', errors: ['pair'] },
      pair('mapWithKeys((row) => { const entry = [row.id, row]; return entry; })'),
    ],
  },
  'pairs known by type': {
    typed: true,
    invalid: [pair('map((row) => [row.id, row] as const).mapWithKeys((entry) => entry)')],
  },
  'not ours, or blocked': {
    valid: ['(other: any) => other.mapWithKeys((n: 1) => [n, n]);', 'list.mapWithKeys((n) => [n, n]);'],
  },
});
