import type { Check, Filler, Test } from '../check';
import type { Environment } from '../environment';
import { anyOf, arrayOf, decidingUndefined } from '../quick/combinators';
import { soleSignature } from '../sole-signature';
import { BaseCheck } from './base-check';
import { allowsEveryItem, judgeByTypeName } from './type-name-judge';
import {
  type Alternative,
  type Alternatives,
  isUndefinedType,
  parseTypeName,
  soleOf,
} from './type-name-syntax';
import type { Answer } from './verdicts';
import { valueTypeNamed } from '../value-types';

function fillingItems(fill: Filler): Filler {
  return (value) => {
    if (!Array.isArray(value)) return value;
    let copy: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      const filled = item === undefined ? item : fill(item);
      if (!Object.is(filled, item)) (copy ??= value.slice())[index] = filled;
    }
    return copy ?? (value as unknown[]);
  };
}

/** `'string'`, `'integer[]'`, `'string|null'`, `'user?'`: built-in types and defined names. */
export class TypeNameCheck extends BaseCheck {
  override readonly types: readonly string[] | undefined;
  override readonly saysOptional: boolean;
  override readonly expectsPromise: boolean;
  override readonly transforms: boolean;
  override readonly signature: object | undefined;
  readonly #environment: Environment;
  readonly alternatives: Alternatives;
  readonly #isRequired: boolean;
  #test: Test | undefined;
  #wasAskedForTest = false;
  #isFollowing = false;

  constructor(text: string, environment: Environment) {
    super(text);
    this.#environment = environment;
    this.alternatives = parseTypeName(text, environment);
    const given = this.alternatives.filter((alternative) => !isUndefinedType(alternative));
    const types = given.map((alternative) => this.#typesOf(alternative));
    const checks = given.map((alternative) => this.#checkOf(alternative));
    this.#isRequired = given.length === this.alternatives.length;
    this.saysOptional = text.trimEnd().endsWith('?');
    this.types = types.every((some) => some !== undefined) ? [...new Set(types.flat())] : undefined;
    this.expectsPromise = checks.some((check) => check?.expectsPromise);
    this.transforms = checks.some((check) => check?.transforms);
    this.signature = soleSignature(checks.map((check) => check?.signature));
  }

  run(value: unknown): Answer {
    if (this.quickTest()?.(value)) return undefined;
    return judgeByTypeName(this.alternatives, value, this.#environment);
  }

  override prepare(): void {
    const prepareAll = (alternatives: Alternatives): void => {
      for (const alternative of alternatives) {
        if (alternative.kind === 'array') prepareAll(alternative.items);
        else this.#checkOf(alternative)?.prepare();
      }
    };
    this.#following(() => {
      prepareAll(this.alternatives);
    });
  }

  override quickTest(): Test | undefined {
    if (!this.#wasAskedForTest) {
      this.#test = this.#following(() => this.#testOf(this.alternatives));
      this.#wasAskedForTest = true;
    }
    return this.#test;
  }

  override isRequired(): boolean {
    return this.#isRequired;
  }

  override hasDefault(): boolean {
    return this.#checkOf(soleOf(this.alternatives))?.hasDefault() ?? false;
  }

  override filler(deepDefaults: boolean): Filler | undefined {
    const fillerOf = (alternatives: Alternatives): Filler | undefined => {
      const sole = soleOf(alternatives);
      if (sole?.kind !== 'array') return this.#checkOf(sole)?.filler(deepDefaults);
      const fillItem = deepDefaults ? fillerOf(sole.items) : undefined;
      return fillItem && fillingItems(fillItem);
    };
    return this.#following(() => fillerOf(this.alternatives));
  }

  override forArgumentList(): Check {
    return this.#checkOf(soleOf(this.alternatives))?.forArgumentList() ?? this;
  }

  /** Runs `follow`, unless a recursive name has led back here from it. */
  #following<Result>(follow: () => Result): Result | undefined {
    if (this.#isFollowing) return undefined;
    this.#isFollowing = true;
    try {
      return follow();
    } finally {
      this.#isFollowing = false;
    }
  }

  #checkOf(alternative: Alternative | undefined): Check | undefined {
    return alternative?.kind === 'defined' ? this.#environment.lookUp(alternative.name) : undefined;
  }

  #typesOf(alternative: Alternative): readonly string[] | undefined {
    if (alternative.kind === 'array') return ['array'];
    return alternative.kind === 'type' ? [alternative.name] : this.#checkOf(alternative)?.types;
  }

  #testOf(alternatives: Alternatives): Test | undefined {
    const tests = alternatives.map((alternative) => {
      if (alternative.kind === 'array') {
        if (allowsEveryItem(alternative.items)) return valueTypeNamed('array').test;
        const item = this.#testOf(alternative.items);
        return item && arrayOf(item);
      }
      if (alternative.kind === 'type' && alternative.name !== 'any') {
        return valueTypeNamed(alternative.name).test;
      }
      if (alternative.kind === 'type') return (value: unknown) => value !== undefined;
      const named = this.#checkOf(alternative)?.quickTest();
      return named && decidingUndefined(false, named);
    });
    return tests.every((test) => test !== undefined) ? anyOf(tests) : undefined;
  }
}
