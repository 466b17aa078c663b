import { ts } from 'ts-morph';
import { unwrap, wrapped } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { Storage } from '../models/providers';
import { evaluate } from './expressions';
import { literalKey, staticName, type Walker } from './walker';

const EXPORTS = /^(?:module\.)?exports\b/;
const GLOBAL_OBJECT = /^(?:window|globalThis|global|self)$/;
const OF_EVERY_COMPONENT = /(?:\bVue\.prototype|\bglobalProperties)$/i;

function storageInAssignment(walker: Walker, left: ts.Expression): Storage | undefined {
  const target = unwrap(left);
  if (ts.isIdentifier(target))
    return walker.scope.find(target.text) ? undefined : { name: target.text, audience: 'scripts' };
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return undefined;
  const name = ts.isPropertyAccessExpression(target) ? target.name.text : literalKey(target.argumentExpression);
  if (name === undefined || EXPORTS.test(target.getText())) return undefined;
  return { name, audience: audienceOf(target.expression) };
}

function audienceOf(holder: ts.Expression): Storage['audience'] {
  const text = unwrap(holder).getText();
  return GLOBAL_OBJECT.test(text) ? 'scripts' : OF_EVERY_COMPONENT.test(text) ? 'components' : undefined;
}

function storageInLiteral({ name: key, parent: literal }: ts.ObjectLiteralElementLike): Storage | undefined {
  const name = key && staticName(key);
  const { parent } = wrapped(literal);
  const isExported =
    ts.isExportAssignment(parent) || (ts.isBinaryExpression(parent) && EXPORTS.test(parent.left.getText()));
  if (name === undefined || isExported) return undefined;
  if (ts.isPropertyAssignment(parent) && staticName(parent.name) === 'methods') return { name, audience: 'methods' };
  if (!ts.isCallExpression(parent) || !/^Object\.(?:assign|defineProperty)$/.test(parent.expression.getText()))
    return { name };
  const [holder, defined] = parent.arguments;
  // `Object.assign` is followed, and a global that `Object.defineProperty` makes is not.
  if (!ts.isStringLiteralLike(defined ?? holder)) return { name, audience: audienceOf(holder) };
  return audienceOf(holder) === 'components' ? { name: staticName(defined)!, audience: 'components' } : undefined;
}

/** The values of the right side of an assignment or of a property, where `collect` is told by its provider. */
export function evaluateStored(walker: Walker, node: ts.Expression): Cell {
  const values = evaluate(walker, node);
  if (!walker.mayNameCollect) return values;
  const inner = unwrap(node);
  const isRequire =
    ts.isCallExpression(inner) && ts.isIdentifier(inner.expression) && inner.expression.text === 'require';
  if (!isRequire && !ts.isIdentifier(inner) && !ts.isPropertyAccessExpression(inner)) return values;
  const { parent } = node;
  const storage = ts.isBinaryExpression(parent)
    ? storageInAssignment(walker, parent.left)
    : storageInLiteral(parent as ts.ObjectLiteralElementLike);
  return storage ? walker.flow.providers.stored(node, values, storage) : values;
}
