import { boxed } from './elements';
import type { Field } from './field-slots';
import { readField, readSegment, toField } from './paths';

// The fast path for reading a path in all the items: one field at a time, in a loop that calls nothing.

function replaceByField(items: unknown[], field: Field, missing?: null): unknown[] {
  for (let i = 0; i < items.length; i++) {
    const value = readField(items[i], field);
    items[i] = value === undefined ? missing : value;
  }
  return items;
}

/** What a path finds in each item, with `missing` for nothing, if the path is only names of fields. */
export function readColumn(items: readonly unknown[], path: unknown, missing?: null): unknown[] | undefined {
  if (typeof path !== 'string') return undefined;
  const onlyField = toField(path);
  if (onlyField) return replaceByField(boxed(items), onlyField, missing);
  const fields = path.split('.').map(toField);
  if (!fields.every((field) => field !== undefined)) return undefined;
  const found = boxed(items);
  for (const field of fields) replaceByField(found, field);
  for (let i = 0; i < found.length; i++) {
    // A key may itself hold dots.
    if (found[i] === undefined) found[i] = readSegment(items[i], path);
    if (found[i] === undefined) found[i] = missing;
  }
  return found;
}
