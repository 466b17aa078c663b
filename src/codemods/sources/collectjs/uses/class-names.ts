import { ts } from 'ts-morph';
import type { Annotation } from '../../../analysis/facts/annotations';
import { possibleIf } from '../../../analysis/facts/evidence';
import type { CollectionValue, Use } from '../../../analysis/flow/collection-value';
import { UNKNOWN } from '../../../analysis/flow/values';
import { givesOf } from '../../../analysis/models/collectjs-methods';
import type { Candidate } from '../../../review/candidate';
import type { Change } from '../../../review/change';
import type { Review } from '../../../review/review';
import { retype } from '../../shared-checks';
import { moveTogether } from '../calls/other-receivers';
import { mayBeCollection, mayHoldArray, mayHoldObject } from '../contents/forms';
import type { Inputs } from '../contents/inputs';

const ANY_KEY = 'string | number';

/** Makes a type name list-collection's `Collection`, which takes the type of its keys first. */
function retypeAsCollection(change: Change, node: Annotation['node'], keyType: string): void {
  if (ts.isTypeReferenceNode(node)) change.replace(node.typeName, change.use('Collection', true));
  else change.replace(node.argument, change.style.string('list-collection'));
  if (node.typeArguments) change.before(node.typeArguments[0], `${keyType}, `);
}

/** Rewrites the places that name collect.js's class and make no collection: types, and `instanceof`. */
export class ClassNames {
  private readonly review: Review;
  /** Each use of the name that a file has imported the class under. */
  private readonly references: readonly ts.Identifier[];

  constructor(
    private readonly inputs: Inputs,
    private readonly candidates: readonly Candidate[],
  ) {
    this.review = inputs.review;
    this.references = candidates.length > 0 ? this.findReferences() : [];
  }

  private findReferences(): ts.Identifier[] {
    const { workspace, checker } = this.review.analysis;
    const documents = workspace.documents.filter(({ writable, text }) => writable && text.includes('collect.js'));
    return documents.flatMap((document) => {
      const style = this.review.styleOf(document);
      return style.loads
        .flatMap(({ library, bindings }) => (library === 'collect.js' ? bindings : []))
        .filter(({ imported }) => imported === 'Collection')
        .flatMap(({ local }) =>
          style
            .identifiers(local.text)
            .filter((each) => checker.getSymbolAtLocation(each) === checker.getSymbolAtLocation(local)),
        );
    });
  }

  /** Whether a use is a test for collect.js's class, which this rewrites. */
  isClassTest({ kind, node }: Use): boolean {
    return kind === 'instanceof' && this.references.some((each) => isTestedClass(each) && each.parent === node);
  }

  rewrite(): void {
    const annotations = this.review.analysis.annotations.filter(({ library }) => library === 'collect.js');
    const described = new Set(annotations.filter((each) => this.rewriteAnnotation(each)).map(({ node }) => node));
    const withUnknowns = new Set(annotations.map(({ node }) => node));
    for (const name of this.references) {
      const { parent } = name;
      if (isTestedClass(name)) this.rewriteClassTest(name);
      else if (ts.isTypeReferenceNode(parent) && !described.has(parent)) {
        const takesValues = withUnknowns.has(parent) || ts.findAncestor(parent, ts.isParameter) !== undefined;
        this.rewriteUnreached(parent, takesValues, (change) =>
          retypeAsCollection(change, parent, this.keyTypeNear(parent)),
        );
      }
    }
  }

  /** Gives whether the annotation describes any site's collections. */
  private rewriteAnnotation(annotation: Annotation): boolean {
    const { review } = this;
    const { node } = annotation;
    const values = [...annotation.values];
    const described = values
      .filter((value) => value.kind === 'collection')
      .filter(({ creation }) => creation.library === 'collect.js');
    const owners = review.ownersOf(described);
    if (owners.length === 0) return described.length > 0;
    review.state(owners, node, [{ name: 'foreign-collection', evidence: possibleIf(values.includes(UNKNOWN)) }]);
    if (!review.analysis.findDocument(node)) return true;
    moveTogether(review, described);
    const moving = described.filter((each) => review.moves(each));
    const change = review.draft(owners, node);
    if (!moving.some((each) => mayBeCollection(this.inputs.formOf(each)))) retype(change, annotation);
    else retypeAsCollection(change, node, this.keyTypeOf(moving));
    review.submit(change);
    return true;
  }

  private keyTypeOf(collections: readonly CollectionValue[]): string {
    const forms = collections.map((each) => this.inputs.formOf(each));
    if (!forms.some(mayHoldObject)) return 'number';
    const mayChooseNumbers = ({ creation }: CollectionValue): boolean =>
      creation.collections.some(
        (each) => each.origin && givesOf(each.origin) === 'chosen' && this.inputs.formOf(each).has('retyped'),
      );
    return forms.some(mayHoldArray) || collections.some(mayChooseNumbers) ? ANY_KEY : 'string';
  }

  /** The collections that a node's file uses. A type that nothing reaches is most likely meant for them. */
  private usedBeside(node: ts.Node): CollectionValue[] {
    const file = node.getSourceFile();
    return this.candidates
      .flatMap(({ creation }) => creation!.collections)
      .filter(({ uses }) => uses.some((use) => use.node.getSourceFile() === file));
  }

  private keyTypeNear(node: ts.Node): string {
    const keyed = this.usedBeside(node).filter((each) => mayHoldObject(this.inputs.formOf(each)));
    return keyed.length > 0 ? this.keyTypeOf(keyed) : ANY_KEY;
  }

  /** A list is a `Collection` too. */
  private rewriteClassTest(name: ts.Identifier): void {
    const { review } = this;
    const test = name.parent as ts.BinaryExpression;
    const tested = review.analysis.flow.collections.creations
      .flatMap(({ library, collections }) => (library === 'collect.js' ? collections : []))
      .filter(({ uses }) => uses.some(({ node }) => node === test));
    const rename = (change: Change): void => change.replace(name, change.use('Collection'));
    if (tested.length === 0) return this.rewriteUnreached(test, true, rename);
    const owners = review.ownersOf(tested);
    if (owners.length === 0) return;
    moveTogether(review, tested);
    const operands = tested.flatMap(({ uses }) =>
      uses.flatMap((use) => (use.node === test && 'operands' in use ? use.operands.values : [])),
    );
    review.state(owners, test, [
      { name: 'foreign-collection', evidence: possibleIf(operands.includes(UNKNOWN)), subject: test.left },
    ]);
    if (operands.some((value) => value.kind === 'collection' && value.creation.library !== 'collect.js'))
      review.refuse(owners, 'reflection', test, "the code tells collect.js's collections from this package's");
    const change = review.draft(owners, test);
    rename(change);
    review.submit(change);
  }

  /**
   * A place that no site is seen to reach follows once every site has moved. A type that describes no value at all,
   * such as an abstract method's, waits only for the collections that its file uses.
   */
  private rewriteUnreached(node: ts.Node, takesValues: boolean, edit: (change: Change) => void): void {
    const { review, candidates } = this;
    const near = takesValues ? [] : this.usedBeside(node);
    const isReady =
      near.length > 0 ? near.every((each) => review.moves(each)) : !candidates.some(({ isKept }) => isKept);
    if (!isReady) return;
    if (takesValues && !review.wouldTake(candidates, 'foreign-collection')) return;
    const change = review.draft([], node);
    edit(change);
    review.submit(change);
  }
}

function isTestedClass(name: ts.Identifier): boolean {
  const { parent } = name;
  return (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
    parent.right === name
  );
}
