import { boxed } from './elements';
import { accessTo, type Field } from './field-slots';
import { outOfLine } from './inlining';
import { readField, readSegment, toFields } from './paths';

// The fast path for reading a path in all the items: one field at a time, in a loop that calls nothing.

const replaceByField = outOfLine((items: unknown[], field: Field, missing?: null): unknown[] => {
  const access = accessTo(field, items.length);
  for (let i = 0; i < items.length; i++) {
    const value = readField(items[i], access);
    items[i] = value === undefined ? missing : value;
  }
  return items;
});

/** What a path finds in each item, with `missing` for nothing, if the path is only names of fields. */
export function readColumn(items: readonly unknown[], path: unknown, missing?: null): unknown[] | undefined {
  const fields = toFields(path);
  if (!fields) return undefined;
  const found = boxed(items);
  if (fields.length === 1) return replaceByField(found, fields[0], missing);
  for (const field of fields) replaceByField(found, field);
  for (let i = found.indexOf(undefined); i >= 0 && i < found.length; i++) {
    // A key may itself hold dots.
    if (found[i] === undefined) found[i] = readSegment(items[i], path as string);
    if (found[i] === undefined) found[i] = missing;
  }
  return found;
}
