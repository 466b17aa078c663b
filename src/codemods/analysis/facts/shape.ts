import { ts } from 'ts-morph';
import type { Cell } from '../flow/cell';
import type { CollectionValue } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import { symbolField } from '../flow/implicit-calls';
import { ALL_TYPES, RuntimeType, type RuntimeTypes } from '../flow/runtime-types';
import { ABSENT, isNullish, isPrecaution, MAYBE_NAN, UNKNOWN, type Flavor, type Value } from '../flow/values';
import { kindOfType, kindsOfTypes, NULLISH, partsOf, TYPES_OF_KIND, type Kind } from './kinds';

export interface ShapeContext {
  readonly flow: Flow;
  readonly checker: ts.TypeChecker;
  readonly strictNullChecks: boolean;
  /** Whether a collection's `all()` is sure to be an array. */
  holdsArray(collection: CollectionValue): boolean;
}

/** Where a shape's values are read from, and the declarations whose types stand in for the unknown ones. */
export interface Sources {
  readonly cells: readonly Cell[];
  readonly declarations: readonly ts.Node[];
}

const KIND_OF_FLAVOR: Partial<Record<Flavor, Kind>> = {
  array: 'array',
  plain: 'plain',
  date: 'date',
  function: 'function',
};

/**
 * What a value may be: the values that flow to it and, standing in for the unknown ones, its declared types.
 * `types` is undefined where no type can be trusted.
 */
export class Shape {
  readonly types: readonly ts.Type[] | undefined;
  private known: ReadonlySet<Kind> | undefined;

  constructor(
    private readonly context: ShapeContext,
    readonly values: readonly Value[],
    types?: readonly ts.Type[],
    /** What the tests that the code makes first let through. */
    private readonly tested: RuntimeTypes = ALL_TYPES,
    /** Only where the flow is traced. */
    readonly sources?: Sources,
  ) {
    this.types = types && [...new Set(types)];
  }

  get kinds(): ReadonlySet<Kind> {
    return (this.known ??= new Set(this.values.flatMap((value) => this.kindsOf(value))));
  }

  /** Whether it is sure to be of one of these kinds. */
  is(...kinds: (Kind | readonly Kind[])[]): boolean {
    const allowed = kinds.flat();
    return [...this.kinds].every((kind) => allowed.includes(kind));
  }

  mayBe(...kinds: (Kind | readonly Kind[])[]): boolean {
    const passesTests = kinds.flat().some((kind) => TYPES_OF_KIND[kind] & this.tested);
    return (this.kinds.has('unknown') && passesTests) || this.isSometimes(...kinds);
  }

  /**
   * Whether the value has passed a test for an object, such as `typeof x === 'object'`, so that the code expects one.
   */
  get isTestedForObject(): boolean {
    return (
      (this.tested & RuntimeType.otherObject) !== 0 && (this.tested & (RuntimeType.string | RuntimeType.number)) === 0
    );
  }

  /** Whether one of these kinds is known to occur. */
  isSometimes(...kinds: (Kind | readonly Kind[])[]): boolean {
    return kinds.flat().some((kind) => this.kinds.has(kind));
  }

  /** The values that are of none of these kinds, or may not be. */
  without(...kinds: (Kind | readonly Kind[])[]): Shape {
    const dropped = kinds.flat();
    const values = this.values.filter((value) => !this.kindsOf(value).every((kind) => dropped.includes(kind)));
    return new Shape(this.context, values, this.types, this.tested, this.sources);
  }

  where(passes: (value: Value) => boolean): Shape {
    return new Shape(this.context, this.values.filter(passes), this.types, this.tested);
  }

  /** The values that are of one of these kinds at times. */
  only(...kinds: (Kind | readonly Kind[])[]): Shape {
    const wanted = kinds.flat();
    const values = this.values.filter((value) => this.kindsOf(value).some((kind) => wanted.includes(kind)));
    return new Shape(this.context, values, this.types, this.tested, this.sources);
  }

  /**
   * What the code shows of it. Where data from outside comes in too, a field that one literal lacks shows nothing, and
   * nor does a type that only admits null because `strictNullChecks` is off.
   */
  get shown(): Shape {
    const values = this.values.includes(UNKNOWN) ? this.values.filter((value) => !isPrecaution(value)) : this.values;
    return new Shape({ ...this.context, strictNullChecks: true }, values, this.types, this.tested, this.sources);
  }

  /** As `shown`, without the values that only a type describes. */
  get madeInProject(): Shape {
    const values = this.shown.values.filter((value) => value !== UNKNOWN);
    return new Shape(this.context, values, this.types, this.tested, this.sources);
  }

  /** Whether it is known to be a Map or a collection at times, whose entries a path of list-collection reads. */
  get hasEntries(): boolean {
    const { checker } = this.context;
    const isMapType = (type: ts.Type): boolean => /^(Readonly)?Map$|Collection$/.test(type.getSymbol()?.name ?? '');
    return (
      this.values.some((value) => value.kind === 'collection' || (value.kind === 'object' && value.flavor === 'map')) ||
      (this.types ?? []).some((type) => partsOf(checker, type).some(isMapType)) ||
      this.passesForCollection
    );
  }

  /** Whether it is an object with `items`, `all()` and an iterator at times, which list-collection takes for a collection. */
  get passesForCollection(): boolean {
    const { checker } = this.context;
    const objects = this.only('plain', 'object');
    const hasMembers = (type: ts.Type): boolean =>
      ['items', 'all', '__@iterator'].every((name) =>
        type.getProperties().some((property) => property.name.replace(/@\d+$/, '') === name),
      );
    const declared = this.values.includes(UNKNOWN) ? (this.types ?? []) : [];
    return (
      declared.some((type) => partsOf(checker, type).some(hasMembers)) ||
      (objects.field('all').isSometimes('function') && objects.field(symbolField('iterator')).isSometimes('function'))
    );
  }

  typedAs(types: readonly ts.Type[]): Shape {
    return new Shape(this.context, this.values, types, this.tested, this.sources);
  }

  or(...others: Shape[]): Shape {
    const parts = [this, ...others].filter(({ values }) => values.length > 0);
    const types = parts.every((shape) => shape.types) ? parts.flatMap((shape) => shape.types!) : undefined;
    const sources = this.context.flow.traced && {
      cells: parts.flatMap((shape) => shape.sources?.cells ?? []),
      declarations: parts.flatMap((shape) => shape.sources?.declarations ?? []),
    };
    return new Shape(this.context, [...new Set(parts.flatMap(({ values }) => values))], types, ALL_TYPES, sources);
  }

  /** A property of those values that are not null. */
  field(name: string): Shape {
    const { checker, flow } = this.context;
    return this.step(
      (value) => flow.heap.lookup(value, name),
      (type) => {
        const apparent = checker.getApparentType(type);
        const property = apparent.getProperty(name);
        if (property) return [checker.getTypeOfSymbol(property)];
        const indexed =
          (/^\d+$/.test(name) ? apparent.getNumberIndexType() : undefined) ?? apparent.getStringIndexType();
        return indexed ? [indexed, checker.getUndefinedType()] : [checker.getUnknownType()];
      },
      name,
    );
  }

  /** The items that a collection made from it would hold. */
  get items(): Shape {
    const { checker, flow } = this.context;
    return this.step(
      (value) =>
        value.kind === 'object' && value.flavor === 'instance' ? flow.unknown : flow.collections.itemsOfInput(value),
      (type) => {
        const kind = kindOfType(checker, type);
        if (kind === 'array') return [type.getNumberIndexType() ?? checker.getUnknownType()];
        if (kind === 'plain') return [type.getStringIndexType() ?? checker.getUnknownType()];
        return type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike) ? [type] : [checker.getUnknownType()];
      },
    );
  }

  private step(
    ofValue: (value: Value) => Cell | undefined,
    ofType: (type: ts.Type) => ts.Type[],
    field?: string,
  ): Shape {
    const { checker, flow } = this.context;
    const cells = this.values
      .filter((value) => !isNullish(value) && !(value.kind === 'object' && value.isHypothetical))
      .map(ofValue);
    flow.graph.solve();
    const types = this.types
      ?.flatMap((type) => partsOf(checker, type))
      .filter((type) => !NULLISH.includes(kindOfType(checker, type)) && !(type.flags & ts.TypeFlags.Never))
      .flatMap(ofType);
    const values = [...new Set(cells.flatMap((cell) => cell?.values ?? []))];
    return new Shape(this.context, values, types, ALL_TYPES, flow.traced && this.sourcesOfPart(cells, field));
  }

  /** A part of an unknown value is unknown for the same reason as the whole. */
  private sourcesOfPart(cells: readonly (Cell | undefined)[], field: string | undefined): Sources {
    const { checker } = this.context;
    const ofWhole = this.sources?.cells.filter((cell) => cell.has(UNKNOWN)) ?? [];
    const properties = (this.types ?? [])
      .flatMap((type) => partsOf(checker, type))
      .flatMap((type) => (field === undefined ? [] : (type.getProperty(field)?.valueDeclaration ?? [])));
    return {
      cells: [...cells.filter((cell) => cell !== undefined), ...ofWhole],
      declarations: properties.length > 0 ? properties : (this.sources?.declarations ?? []),
    };
  }

  kindsOf(value: Value): Kind[] {
    switch (value.kind) {
      case 'primitive':
        if (value === ABSENT && !this.kindsOf(UNKNOWN).some((kind) => kind === 'unknown' || kind === 'undefined'))
          return [];
        // Typed code computes with numbers.
        return [value === MAYBE_NAN && !this.kindsOf(UNKNOWN).includes('unknown') ? 'number' : value.type];
      case 'native':
        return ['function'];
      case 'collection':
        return ['collection'];
      case 'object':
        if (value.isHypothetical) return [];
        if (value.flavor !== 'items') return [KIND_OF_FLAVOR[value.flavor] ?? 'object'];
        return [...value.owners].every((owner) => this.context.holdsArray(owner))
          ? ['array']
          : kindsOfTypes(this.tested);
      case 'unknown':
        return this.declaredKinds()
          .flatMap((kind) => (kind === 'unknown' ? kindsOfTypes(this.tested) : [kind]))
          .filter((kind) => TYPES_OF_KIND[kind] & this.tested);
    }
  }

  private declaredKinds(): Kind[] {
    const { checker, strictNullChecks } = this.context;
    if (!this.types?.length) return ['unknown'];
    const parts = this.types
      .flatMap((type) => partsOf(checker, type))
      .filter((type) => !(type.flags & ts.TypeFlags.Never));
    return [...parts.map((type) => kindOfType(checker, type)), ...(strictNullChecks ? [] : NULLISH)];
  }
}
