import { DefinitionFailure } from '../../errors/definition-failure';
import type { Presence } from '../../types/schema/kinds';
import type { Check, Direction, Filler, Test, Verdict } from '../check';
import type { Environment } from '../environment';
import { BaseCheck } from './base-check';
import { decidingUndefined } from './specialise';
import type { Answer } from './verdicts';

/** The same schema, with `undefined` allowed. */
export function optional<const Schema>(schema: Schema): Presence<'optional', Schema> {
  return { '~presence': 'optional', '~schema': schema };
}

/** The same schema, with `undefined` refused. */
export function required<const Schema>(schema: Schema): Presence<'required', Schema> {
  return { '~presence': 'required', '~schema': schema };
}

/** `optional(schema)` or `required(schema)`: it rules on `undefined` and hands on all else. */
export class PresenceCheck extends BaseCheck {
  declare readonly types: readonly string[] | undefined;
  declare readonly saysOptional: boolean;
  declare readonly expectsPromise: boolean;
  declare readonly transforms: boolean;
  readonly #inner: Check;
  readonly #environment: Environment;
  #test: Test | undefined;

  /** @param given Stands in for the check of the schema inside. */
  constructor(schema: unknown, environment: Environment, given?: Check) {
    super(schema);
    const { '~presence': word, '~schema': inside, ...others } = schema as Record<string, unknown>;
    if ((word !== 'optional' && word !== 'required') || Object.keys(others).length > 0) {
      throw new DefinitionFailure(
        'must be what optional() or required() returned, with nothing added',
      );
    }
    const inner = (this.#inner = given ?? environment.read(inside));
    this.saysOptional = word === 'optional';
    this.types = inner.types;
    this.expectsPromise = inner.expectsPromise;
    this.transforms = inner.transforms;
    this.#environment = environment;
  }

  override get signature(): object | undefined {
    return this.#inner.signature;
  }

  run(value: unknown, mayAwait?: boolean): Answer {
    if (value !== undefined) return this.#inner.run(value, mayAwait);
    if (!this.saysOptional) return this.missing();
    // A Standard Schema that accepts `undefined` may have a default to put in its place.
    return this.transforms && !this.#inner.isRequired()
      ? this.#inner.run(value, mayAwait)
      : undefined;
  }

  override inspect(): void {
    this.#inner.inspect();
  }

  override prepare(): void {
    this.#inner.prepare();
  }

  override optimise(): void {
    this.#inner.optimise();
  }

  override quickTest(): Test | undefined {
    const inner = this.#inner.quickTest();
    return inner && (this.#test ??= decidingUndefined(this.saysOptional, inner, this.#environment));
  }

  override isRequired(): boolean {
    return !this.saysOptional;
  }

  override missing(): Verdict {
    return this.#inner.missing();
  }

  override hasDefault(): boolean {
    return this.#inner.hasDefault();
  }

  override filler(deepDefaults: boolean, isOptional = this.saysOptional): Filler | undefined {
    return this.#inner.filler(deepDefaults, isOptional);
  }

  override forArgumentList(): Check {
    return new PresenceCheck(this.schema, this.#environment, this.#inner.forArgumentList());
  }

  override inDirection(direction: Direction): Check {
    return new PresenceCheck(this.schema, this.#environment, this.#inner.inDirection(direction));
  }
}
