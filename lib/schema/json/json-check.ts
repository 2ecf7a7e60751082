import type { Check, Direction, Test, Verdict } from '../check';
import type { Environment } from '../environment';
import { decidingUndefined } from '../kinds/specialise';
import type { Answer } from '../kinds/verdicts';
import { previewOf } from './graph/graph';
import { conjunctsOf, type Node } from './graph/node';
import { namesUndefined } from './graph/presence';
import { shorthandOf } from './graph/shorthand';
import { GraphCheck } from './graph-check';
import { FORGIVING } from './read/dialect';
import { lint } from './read/lint';
import { type TopLevel, topLevelOf } from './read/top-level';

type Role = 'argument' | 'result' | 'argument list';

/** A JSON Schema as a whole schema, where `undefined` has rules of its own. */
class JsonCheck extends GraphCheck {
  declare readonly types: readonly string[] | undefined;
  declare readonly expectsPromise: boolean;
  readonly #role: Role;
  #quickTest: Test | undefined;
  #forResult: Check | undefined;
  #forArgumentList: Check | undefined;

  constructor(
    schema: unknown,
    environment: Environment,
    role: Role,
    top: TopLevel,
    direction?: Direction,
  ) {
    super(schema, environment, role === 'argument list', direction);
    this.#role = role;
    this.types = top.types;
    this.expectsPromise = top.expectsPromise;
  }

  override run(value: unknown): Answer {
    return value === undefined ? this.#judgeUndefined() : this.judges.judge(value);
  }

  override quickTest(): Test | undefined {
    const test = this.#quickTest ? undefined : this.judges.quickTest();
    if (test) this.#quickTest = decidingUndefined(!this.#judgeUndefined(), test, this.environment);
    return this.#quickTest;
  }

  override isRequired(): boolean {
    if (super.isRequired()) return true;
    return this.environment.isStrict && !namesUndefined(this.root) && !this.hasDefault();
  }

  override forResult(): Check {
    return (this.#forResult ??= this.copyFor(this.direction, 'result'));
  }

  override forArgumentList(): Check {
    return (this.#forArgumentList ??= this.copyFor(this.direction, 'argument list'));
  }

  protected copyFor(direction: Direction | undefined, role = this.#role): Check {
    return new JsonCheck(this.schema, this.environment, role, this, direction);
  }

  #judgeUndefined(): Verdict {
    const passes = this.#role === 'result' ? namesUndefined(this.root) : !this.isRequired();
    return passes ? undefined : this.missing();
  }
}

/** Reads a private copy of a JSON Schema, or throws a `DefinitionFailure`. A reference may lead nowhere yet. */
export function readJsonSchema(snapshot: unknown, environment: Environment): Check {
  lint(snapshot, FORGIVING, environment);
  if ('shorthand' in Object(snapshot)) {
    shorthandOf(previewOf(snapshot, environment, conjunctsOf).nodes[0] as Node);
  }
  return new JsonCheck(snapshot, environment, 'argument', topLevelOf(snapshot, environment));
}
