import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { descend } from '../../support/syntax';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import type { NewTypeError } from './type-check';

/** How many declarations are followed from a name in the failing code. */
const REACH = 3;

export function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  let found: ts.Node = file;
  descend(file, (node) => {
    const holds = node.pos <= offset && offset < node.end;
    if (holds) found = node;
    return holds;
  });
  return found;
}

/** Finds the moving candidates that are most likely behind a type error: the nearest ones that touch its code. */
export class Blame {
  private readonly touches = new Map<ts.SourceFile, { end: number; owner: Candidate }[]>();

  constructor(private readonly review: Review) {
    const touch = (node: ts.Node, owner: Candidate): void =>
      void getOrCreate(this.touches, node.getSourceFile(), () => []).push({ end: node.end, owner });
    for (const owner of review.moving) {
      touch(owner.node, owner);
      for (const { uses } of owner.creation?.collections ?? [])
        for (const { node } of uses) if (!ts.isSourceFile(node)) touch(node, owner);
    }
    for (const { node, owners } of review.changes) for (const owner of owners) touch(node, owner);
  }

  ownersOf({ document, offset }: NewTypeError): Candidate[] {
    let inStatement = true;
    for (
      let node: ts.Node | undefined = nodeAt(this.review.analysis.compilation.sourceFile(document), offset);
      node;
      node = node.parent
    ) {
      let owners = this.within(node);
      if (owners.length === 0 && inStatement) owners = this.behindNames(node);
      if (owners.length > 0) return [...new Set(owners)];
      inStatement &&= !ts.isStatement(node);
    }
    const imported = this.review.moving.filter((each) =>
      this.review.analysis.withImporters([each.document]).has(document),
    );
    return imported.length > 0 ? imported : this.review.moving;
  }

  /** Whether a moving site stands in a node's statement, or behind a name in it. */
  isNear(node: ts.Node): boolean {
    const statement = ts.findAncestor(node, (each) => ts.isStatement(each) || ts.isClassElement(each)) ?? node;
    return this.within(statement).length > 0 || this.behindNames(statement).length > 0;
  }

  private within(node: ts.Node): Candidate[] {
    const touches = this.touches.get(node.getSourceFile()) ?? [];
    return touches.filter(({ end }) => node.pos < end && end <= node.end).map(({ owner }) => owner);
  }

  private behindNames(start: ts.Node): Candidate[] {
    const { checker } = this.review.analysis;
    const seen = new Set<ts.Node>([start]);
    let level = [start];
    for (let depth = 0; depth < REACH; depth++) {
      const next: ts.Node[] = [];
      for (const node of level) {
        descend(node, (each) => {
          const symbol = ts.isIdentifier(each) ? checker.getSymbolAtLocation(each) : undefined;
          const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
          const declaration =
            target?.valueDeclaration &&
            ts.findAncestor(
              target.valueDeclaration,
              (at) => !ts.isBindingElement(at) && !ts.isObjectBindingPattern(at) && !ts.isArrayBindingPattern(at),
            );
          if (!declaration || seen.has(declaration) || !this.review.analysis.findDocument(declaration)) return;
          seen.add(declaration);
          next.push(declaration);
        });
      }
      const owners = next.flatMap((declaration) => this.within(declaration));
      if (owners.length > 0) return owners;
      level = next;
    }
    return [];
  }
}
