import { canGenerateNow, tryGenerating } from '../../support/generation';
import type { Test } from '../check';
import type { Answer } from '../kinds/verdicts';
import type * as AjvJudge from './ajv/ajv-test';
import { closureTestOf } from './closure-test';
import { environmentOf, type Node } from './graph/node';
import { type InlineTest, inlineTestOf } from './inline/inline-test';
import type { EarlierAnswers } from './interpret/answers';
import { fullLengthOf } from './interpret/arrays';
import { verdictOf } from './interpret/verdict';
import { Walk, type WalkOptions } from './interpret/walk';

// A schema is hot once the interpreter has spent about what compiling it will cost.
const STEPS_BEFORE_INLINE = 2000;
const STEPS_BEFORE_AJV = 500_000;

const NO_OPTIONS: WalkOptions = {};

/** Absent in a browser's bundle, where the module is empty. */
function ajvTestOf(root: Node, isEager: boolean): Test | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Ajv takes long to load
  return (require('./ajv/ajv-test') as Partial<typeof AjvJudge>).ajvTestOf?.(root, isEager);
}

/** The judges of one graph: the interpreter, and in front of it a fast one once the schema is hot. */
export class Judges {
  readonly #options: WalkOptions;
  /** Where this says yes, the interpreter would. */
  #fast: InlineTest | undefined;
  #inline: InlineTest | undefined;
  #hasTriedInline: boolean;
  #hasTriedAjv: boolean;
  #fullLength: number | undefined;
  #steps = 0;

  constructor(
    readonly root: Node,
    isArgumentList: boolean,
    transforming: WalkOptions['transforming'],
  ) {
    this.#options = isArgumentList || transforming ? { isArgumentList, transforming } : NO_OPTIONS;
    // No fast judge hands on an output.
    this.#hasTriedInline = transforming !== undefined;
    this.#hasTriedAjv = this.#hasTriedInline || root.traits.runsUserCode;
  }

  judge(value: unknown): Answer {
    if (!this.#fast || this.#lacksArgument(value)) return this.#interpret(value);
    const answers = this.root.traits.runsUserCode ? { passes: 0, last: undefined } : undefined;
    return this.#fast(value, answers) ? undefined : this.#interpret(value, answers);
  }

  /** An exact test that runs none of the user's checks. It is compiled now, hot or not. */
  quickTest(): Test | undefined {
    const isExact = !this.root.traits.runsUserCode && !this.#options.isArgumentList;
    return isExact ? this.#compileInline() : undefined;
  }

  /** Compiles all that growing hot would. */
  optimise(): void {
    if (!this.#compileInline()) this.#compileWithAjv(true);
  }

  /** Only for an argument that is left out do the rules for a list differ from those for an array. */
  #lacksArgument(value: unknown): boolean {
    if (!this.#options.isArgumentList || !Array.isArray(value)) return false;
    return (
      value.length < (this.#fullLength ??= fullLengthOf(this.root)) || value.includes(undefined)
    );
  }

  #interpret(value: unknown, answers?: EarlierAnswers): Answer {
    const walk = new Walk(this.root, this.#options, answers);
    const answer = verdictOf(walk, value);
    this.#steps += walk.steps;
    if (this.#steps > STEPS_BEFORE_INLINE && !this.#compileInline()) {
      if (this.#steps > STEPS_BEFORE_AJV) this.#compileWithAjv(false);
      this.#fast ??= closureTestOf(this.root);
    }
    return answer;
  }

  #compileInline(): InlineTest | undefined {
    if (this.#hasTriedInline) return this.#inline;
    this.#hasTriedInline = true;
    const interpret: Test = (value) => !this.#interpret(value);
    this.#inline = tryGenerating(environmentOf(this.root), () =>
      inlineTestOf(this.root, interpret),
    );
    return (this.#fast = this.#inline);
  }

  #compileWithAjv(isEager: boolean): void {
    if (this.#hasTriedAjv) return;
    this.#hasTriedAjv = true;
    if (canGenerateNow(environmentOf(this.root))) this.#fast = ajvTestOf(this.root, isEager);
  }
}
