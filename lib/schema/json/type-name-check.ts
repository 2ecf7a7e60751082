import { unionOf } from '../../support/collections';
import type { Check, Direction, Test } from '../check';
import type { Environment } from '../environment';
import { isUndefinedType, parseTypeName, typesNamedBy } from '../kinds/type-name-syntax';
import { GraphCheck } from './graph-check';

/** `'string'`, `'integer[]'`, `'string|null'` or `'user?'` as a whole schema. */
export class TypeNameCheck extends GraphCheck {
  declare readonly types: readonly string[] | undefined;
  declare readonly saysOptional: boolean;
  declare readonly expectsPromise: boolean;
  declare readonly transforms: boolean;
  readonly #isRequired: boolean;
  readonly #isOneDefinedName: boolean;

  constructor(
    text: string,
    environment: Environment,
    isArgumentList = false,
    direction?: Direction,
  ) {
    super(text, environment, isArgumentList, direction);
    const alternatives = parseTypeName(text, environment);
    const given = alternatives.filter((alternative) => !isUndefinedType(alternative));
    const types = given.map((alternative) => typesNamedBy(alternative, environment));
    const named = given.map((one) =>
      one.kind === 'defined' ? environment.lookUp(one.name) : undefined,
    );
    this.types = unionOf(types);
    this.saysOptional = text.trimEnd().endsWith('?');
    this.expectsPromise = named.some((check) => check?.expectsPromise);
    this.transforms = named.some((check) => check?.transforms);
    this.#isRequired = given.length === alternatives.length;
    this.#isOneDefinedName = given.length === 1 && given[0]?.kind === 'defined';
  }

  /** A list of built-in types has a test that needs no generated code, and one type needs no other. */
  override quickTest(): Test | undefined {
    const { types, typeChecks, traits, skipsUndefined } = this.root;
    const own = traits.isLeaf && !skipsUndefined ? typeChecks[0]?.test : undefined;
    return own && types?.length === 1 ? own : (super.quickTest() ?? own);
  }

  /** The text says, so no reference behind a name is followed for this. */
  override isRequired(): boolean {
    return this.#isRequired;
  }

  override forArgumentList(): Check {
    if (!this.#isOneDefinedName) return this;
    return new TypeNameCheck(this.schema as string, this.environment, true, this.direction);
  }

  protected copyFor(direction: Direction): Check {
    const { schema, environment, isArgumentList } = this;
    return new TypeNameCheck(schema as string, environment, isArgumentList, direction);
  }
}
