import { testRule } from '../support/rule-cases';

const mends = (code: string, useToObject: string) => ({ code, errors: ['mayBeArray'], suggest: { useToObject } });
const GROUPS = "collect(rows).groupBy('kind')";

testRule('require-to-object', {
  'keys that come from the items': {
    valid: [
      `JSON.stringify([${GROUPS}.toObject(), ${GROUPS}.values(), ${GROUPS}.put('other', collect(rows).values())]);`,
      `show(${GROUPS}.all(), Object.keys(${GROUPS}.toJSON()));`,
    ],
    invalid: [
      mends(`JSON.stringify({ groups: ${GROUPS} });`, `JSON.stringify({ groups: ${GROUPS}.toObject() });`),
      mends(`(res: any) => res.json(${GROUPS}.all());`, `(res: any) => res.json(${GROUPS}.toObject());`),
      mends(`${GROUPS}.map(() => 1).toJson();`, `JSON.stringify(${GROUPS}.map(() => 1).toObject());`),
      mends(
        "collect(rows).pluck('kind', 'id').toPrettyJson();",
        "JSON.stringify(collect(rows).pluck('kind', 'id').toObject(), null, 4);",
      ),
    ],
  },
  'keys that come from an object': {
    valid: [
      'JSON.stringify(collect({ a: 1 }).map((n) => n));',
      '(input: any) => JSON.stringify(collect(input).filter());',
    ],
    invalid: [
      mends('JSON.stringify(collect({ a: 0 }).filter());', 'JSON.stringify(collect({ a: 0 }).filter().toObject());'),
    ],
  },
  'the option serializers': {
    options: { serializers: ['show'] },
    invalid: [mends(`show(${GROUPS});`, `show(${GROUPS}.toObject());`)],
  },
});
