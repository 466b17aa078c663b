import { mayBeSkipped, type MethodCall } from '../syntax/method-call';
import type { Node, Source } from '../syntax/nodes';
import { insertAfter, insertBefore, replace, type Edit } from './edit';
import { appendCall } from './wrap';

/** Serialises a collection by way of `toObject()`. `call` is the method of it that serialises it now, if one does. */
export function convertToObject(source: Source, collection: Node, call: MethodCall | undefined): Edit[] | undefined {
  if (!call) return appendCall(source, collection, 'toObject()');
  if (call.member.computed) return undefined;
  const rename = replace(call.member.property, 'toObject');
  if (call.facts.items !== 'serialized') return [rename];
  if (mayBeSkipped(call)) return undefined;
  const indent = call.method === 'toPrettyJson' ? ', null, 4' : '';
  return [insertBefore(call.node, 'JSON.stringify('), rename, insertAfter(call.node, `${indent})`)];
}
