import { DefinitionFailure } from '../../errors/definition-failure';
import type { Check, Filler, Test, Verdict } from '../check';
import type { Environment } from '../environment';
import { BaseCheck } from '../kinds/base-check';
import { decidingUndefined } from '../quick/combinators';
import { quickTestOf } from '../quick/quick-test';
import { snapshot as snapshotOf } from '../snapshot';
import { holdersOfDefaults } from './defaults/holders';
import { graphOf } from './graph/graph';
import type { Node } from './graph/node';
import { defaultOf, namesUndefined, requiresArgument } from './graph/presence';
import { fillerOf, validatorOf } from './on-demand';
import { FORGIVING } from './reading/dialect';
import { environments } from './reading/document';
import { lint } from './reading/lint';
import { missingReport } from './rewrite/missing';
import { recording } from './running/linkers';
import type { Validator } from './running/validator';
import { type TopLevel, topLevelOf } from './top-level';

type Role = 'argument' | 'result' | 'argument list';

/** What is kept of the graph, which takes far more memory. */
interface Facts {
  readonly isRequired: boolean;
  readonly ifUndefined: Verdict;
  readonly hasDefault: boolean;
  readonly holdsDefaults: boolean;
  /** The quick test, for a value that is not `undefined`. */
  readonly test: Test | undefined;
}

class JsonCheck extends BaseCheck {
  override readonly types: readonly string[] | undefined;
  override readonly signature: object | undefined;
  override readonly expectsPromise: boolean;
  readonly #environment: Environment;
  readonly #role: Role;
  #facts: Facts | undefined;
  #validator: Validator | undefined;
  #quickTest: Test | undefined;
  #filler: Filler | undefined;
  #forResult: Check | undefined;
  #forArgumentList: Check | undefined;

  constructor(schema: unknown, environment: Environment, role: Role, top: TopLevel) {
    super(schema);
    this.#environment = environment;
    this.#role = role;
    this.types = top.types;
    this.signature = top.signature;
    this.expectsPromise = top.expectsPromise;
    environments.set(this, environment);
    recording.onRead?.(() => {
      this.#compileAll();
    });
  }

  run(value: unknown): Verdict {
    const { test, ifUndefined } = this.#facts ?? this.#learn();
    if (value === undefined) return ifUndefined;
    return test?.(value) ? undefined : (this.#validator ?? this.#compile())(value);
  }

  override prepare(): void {
    if (!this.#known().test) this.#compile();
  }

  override quickTest(): Test | undefined {
    const { test, ifUndefined } = this.#known();
    return test && (this.#quickTest ??= decidingUndefined(ifUndefined === undefined, test));
  }

  override isRequired(): boolean {
    return this.#known().isRequired;
  }

  override hasDefault(): boolean {
    return this.#known().hasDefault;
  }

  override filler(deepDefaults: boolean): Filler | undefined {
    const { hasDefault, holdsDefaults } = this.#known();
    if (!hasDefault && !(deepDefaults && holdsDefaults)) return undefined;
    return (this.#filler ??= fillerOf(this.#graph()));
  }

  override forResult(): Check {
    return (this.#forResult ??= new JsonCheck(this.schema, this.#environment, 'result', this));
  }

  override forArgumentList(): Check {
    this.#forArgumentList ??= new JsonCheck(this.schema, this.#environment, 'argument list', this);
    return this.#forArgumentList;
  }

  #graph(): Node {
    return graphOf(this.schema, this.#environment);
  }

  #known(): Facts {
    return this.#facts ?? this.#learn();
  }

  #learn(): Facts {
    const root = this.#graph();
    const isRequired = requiresArgument(root);
    const takesUndefined = this.#role === 'result' ? namesUndefined(root) : !isRequired;
    const missing = missingReport(root)(undefined, []);
    return (this.#facts = {
      isRequired,
      ifUndefined: takesUndefined ? undefined : { kind: 'failed', issues: [missing] },
      hasDefault: defaultOf(root) !== undefined,
      holdsDefaults: holdersOfDefaults(root).size > 0,
      test: this.#role === 'argument list' ? undefined : quickTestOf(root),
    });
  }

  #compile(): Validator {
    return (this.#validator ??= validatorOf(this.#graph(), this.#role === 'argument list'));
  }

  /** Compiles all that a run could need, for `qualify precompile`. */
  #compileAll(): void {
    const root = this.#graph();
    validatorOf(root, this.#role === 'argument list');
    try {
      fillerOf(root);
    } catch (thrown) {
      // A bad default is a mistake only where it would be filled, and a run then says so.
      if (!(thrown instanceof DefinitionFailure)) throw thrown;
    }
  }
}

/** Reads a private copy of a JSON Schema, or throws a `DefinitionFailure`. It compiles nothing. */
export function readJsonSchema(snapshot: unknown, environment: Environment): Check {
  lint(snapshot, FORGIVING, environment);
  return new JsonCheck(snapshot, environment, 'argument', topLevelOf(snapshot, environment));
}

/** The full check without the quick test, which must agree with it on every value that is given. */
export function fullValidatorOf(schema: unknown, environment: Environment): Validator {
  const snapshot = snapshotOf(schema);
  lint(snapshot, FORGIVING, environment);
  return validatorOf(graphOf(snapshot, environment));
}
