import type { Check, Direction, Filler, Test, Verdict } from '../check';
import type { Environment } from '../environment';
import { BaseCheck } from '../kinds/base-check';
import type { Answer } from '../kinds/verdicts';
import type * as Fillers from './defaults/filler';
import { dropBadOpenApiDefaults } from './defaults/openapi';
import { holdersOfDefaults, sourceOfDefault } from './defaults/ways';
import { graphOf, previewOf } from './graph/graph';
import { type Node, partsInPlace } from './graph/node';
import { reach, reachByNames } from './graph/walks';
import { rejectOpenType } from './graph/open-type';
import { ownerOfDefault, requiresArgument } from './graph/presence';
import { shorthandOf, warnOfIdleShorthand } from './graph/shorthand';
import { partsForSignature, soleSignature, warnOfNestedSignatures } from './graph/signature';
import { missingIssue } from './interpret/own-words';
import { Judges } from './judges';
import type { Members } from './keywords/keyword';
import { Document } from './read/document';

/** A JSON Schema or a type name: a check that gets all its answers from the graph. */
export abstract class GraphCheck extends BaseCheck {
  #judges: Judges | undefined;
  /** `null` once it is known that there is none. */
  #signature: object | null | undefined;
  /** For each pair of `filler`'s flags. `parse` asks at every call. */
  #fillers: (Filler | null | undefined)[] | undefined;
  #directed: Partial<Record<Direction, Check>> | undefined;

  constructor(
    schema: unknown,
    readonly environment: Environment,
    protected readonly isArgumentList: boolean,
    readonly direction: Direction | undefined,
  ) {
    super(schema);
  }

  /** The graph is built at the first need, so a `$ref` may name a schema that is defined later. */
  get root(): Node {
    return this.judges.root;
  }

  protected get judges(): Judges {
    return this.#judges ?? this.#build();
  }

  override get signature(): object | undefined {
    if (this.#signature !== undefined) return this.#signature ?? undefined;
    if (this.#takesNoFunction()) return undefined;
    const { nodes, isComplete } = previewOf(this.schema, this.environment, partsForSignature);
    const found = soleSignature(nodes);
    if (isComplete) this.#signature = found ?? null;
    return found;
  }

  run(value: unknown): Answer {
    return this.judges.judge(value);
  }

  override inspect(): void {
    if (!this.#mayLackType()) return;
    const { nodes, isComplete } = previewOf(this.schema, this.environment, partsInPlace);
    if (isComplete) rejectOpenType(nodes[0] as Node);
  }

  override prepare(): void {
    const { root } = this;
    if (this.#signature === undefined)
      this.#signature = soleSignature(reach(root, partsForSignature)) ?? null;
  }

  override optimise(): void {
    this.judges.optimise();
  }

  override quickTest(): Test | undefined {
    return this.judges.quickTest();
  }

  override isRequired(): boolean {
    return requiresArgument(this.root);
  }

  override missing(): Verdict {
    return { kind: 'failed', issues: [missingIssue(this.root)] };
  }

  override hasDefault(): boolean {
    return ownerOfDefault(this.root) !== undefined;
  }

  override filler(deepDefaults: boolean, isOptional?: boolean): Filler | undefined {
    const at = Number(deepDefaults) + (isOptional === undefined ? 0 : isOptional ? 2 : 4);
    const fillers = (this.#fillers ??= new Array<undefined>(at + 1));
    if (fillers[at] === undefined) fillers[at] = this.#makeFiller(deepDefaults, isOptional) ?? null;
    return fillers[at] ?? undefined;
  }

  override inDirection(direction: Direction): Check {
    return ((this.#directed ??= {})[direction] ??= this.copyFor(direction));
  }

  protected abstract copyFor(direction: Direction): Check;

  /** Every `create` asks each schema for its `signature`, and most can say without a preview. */
  #takesNoFunction(): boolean {
    const hasOtherTypes = this.types?.every((type) => type !== 'function' && type !== 'any');
    return hasOtherTypes === true && (Object(this.schema) as Members).signature === undefined;
  }

  #mayLackType(): boolean {
    return this.environment.isStrict && !this.types && !this.isArgumentList;
  }

  #makeFiller(deepDefaults: boolean, isOptional: boolean | undefined): Filler | undefined {
    const { root } = this;
    const holders = deepDefaults || this.hasDefault() ? holdersOfDefaults(root) : new Set<Node>();
    // A default behind `allOf` makes no slot optional.
    const fillsMissing =
      sourceOfDefault(root) !== undefined &&
      (this.hasDefault() || (isOptional ?? !this.isRequired()));
    const shorthand = shorthandOf(root);
    if (shorthand === undefined) warnOfIdleShorthand(root);
    if (holders.size === 0 && !fillsMissing && shorthand === undefined) return undefined;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a program without defaults starts sooner
    const { fillerOf } = require('./defaults/filler') as typeof Fillers;
    const passes = (value: unknown): boolean => !this.judges.judge(value);
    return fillerOf(root, holders, fillsMissing, shorthand, passes);
  }

  #build(): Judges {
    const root = graphOfCheck(this, this.environment, this.direction);
    dropBadOpenApiDefaults(root);
    if (this.#mayLackType()) rejectOpenType(root);
    warnOfNestedSignatures(root);
    const transforming = this.transforms ? standardSchemasBehind(root) : undefined;
    return (this.#judges = new Judges(root, this.isArgumentList, transforming));
  }
}

/** A Standard Schema hands on its output through names, but not through a JSON Schema. */
export function standardSchemasBehind(root: Node): Set<unknown> {
  const named = reachByNames(root, partsForSignature);
  return new Set(named.flatMap(({ check }) => (check?.transforms ? [check.schema] : [])));
}

/** The graph of a schema of any kind, a predicate or a class too. */
export function graphOfCheck(check: Check, environment: Environment, direction?: Direction): Node {
  return graphOf(new Document(check.schema, environment), direction);
}
