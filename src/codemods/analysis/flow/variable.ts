import { ts } from 'ts-morph';
import { Cell } from './cell';

/** One place that gives a variable a value: a declaration, a parameter or an assignment. */
export interface Assignment {
  readonly target: ts.Identifier;
  readonly value: Cell;
}

/** The function, class, namespace or file whose code a node runs as part of. */
export function containerOf(node: ts.Node): ts.Node {
  return ts.findAncestor(
    node.parent,
    (each) => ts.isFunctionLike(each) || ts.isClassLike(each) || ts.isModuleBlock(each) || ts.isSourceFile(each),
  )!;
}

/** A variable or parameter of the project. */
export class Variable {
  /** Every value that it ever holds. */
  readonly values = new Cell();
  readonly assignments: Assignment[] = [];
  readonly reads: ts.Identifier[] = [];
  /** The assignments that can reach a read, for the reads at which order or a test matters. */
  reaching: Map<ts.Identifier, readonly Assignment[]> | undefined;
  /** Whether it is also read by something other than `reads`: an importer, a template or `eval`. */
  isReadElsewhere = false;
  /** Whether code that the analysis cannot see may assign to it. */
  isAssignedElsewhere = false;
  isImport = false;

  constructor(readonly name: ts.Identifier) {}

  get container(): ts.Node {
    const { parent } = this.name;
    return containerOf(ts.isFunctionLike(parent) || ts.isClassLike(parent) ? parent : this.name);
  }

  /** Whether it is declared with `var`, and so outlives its block. */
  get isHoisted(): boolean {
    const { parent } = this.name;
    const declaration = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
    return ts.isVariableDeclarationList(declaration.parent) && isVar(declaration.parent);
  }

  assignmentsReaching(read: ts.Identifier): readonly Assignment[] {
    return this.reaching?.get(read) ?? this.assignments;
  }

  readsReachedBy(target: ts.Identifier): ts.Identifier[] {
    return this.reads.filter((read) => this.assignmentsReaching(read).some((each) => each.target === target));
  }
}

export function isVar(list: ts.VariableDeclarationList): boolean {
  return (list.flags & ts.NodeFlags.BlockScoped) === 0;
}
