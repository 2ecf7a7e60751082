import type { Contract } from '../../call/contract';
import { DefinitionFailure } from '../../errors/definition-failure';
import type { QualifyError } from '../../errors/qualify-error';
import type * as fc from 'fast-check';
import { Draw, type Made, type Steering } from '../drawing/draw';
import { Tour } from '../drawing/tour';
import { now } from './clock';
import { type OwnArbitraries, parametersOf } from './parameters';
import { type Plan, planner } from './plans';

/** A boundary that `pre` refuses gets this many tries, each with other values around it. */
const TRIES_FOR_A_BOUNDARY = 8;
/** With more refusals than this for each call that ran, the calls that ran prove little. */
const MAX_REFUSALS_PER_RUN = 100;
const REFUSALS_BEFORE_JUDGING = 500;
/** A slow `pre` is judged after this many milliseconds, on fewer calls. */
const PATIENCE = 700;

/** The calls of one signature: its boundaries, and then random ones. */
export class Overload {
  runs = 0;
  discarded = 0;
  readonly #plan: (draw: Draw) => Made<Plan>;
  readonly #steerings = new Tour().steerings();
  #steering: Steering | undefined = this.#steerings.next().value;
  #tries = 0;
  readonly #refusals = new Map<string, number>();
  #start: number | undefined;

  constructor(contract: Contract, own: OwnArbitraries, isInUnion: boolean) {
    this.#plan = planner(contract, parametersOf(contract, own, isInUnion));
  }

  get hasBoundariesLeft(): boolean {
    return this.#steering !== undefined;
  }

  skipBoundaries(): void {
    this.#steering = undefined;
  }

  draw(random: fc.Random): Made<Plan> {
    this.#start ??= now();
    return this.#plan(new Draw(random, this.#steering));
  }

  noteRun(): void {
    this.runs++;
    this.#goOn();
  }

  /** Throws a `DefinitionFailure` once nearly all calls have been refused. */
  noteRefusal({ message }: QualifyError): void {
    // Only a draw with a target leaves anything to chance.
    if (this.#steering?.target === undefined || ++this.#tries >= TRIES_FOR_A_BOUNDARY) this.#goOn();
    const reason = message.replace(/^.*?\): |, received [^;]*/g, '');
    this.#refusals.set(reason, (this.#refusals.get(reason) ?? 0) + 1);
    const isLate = now() - (this.#start ?? 0) > PATIENCE;
    const allowance = isLate ? MAX_REFUSALS_PER_RUN / 2 : REFUSALS_BEFORE_JUDGING;
    if (++this.discarded <= this.runs * MAX_REFUSALS_PER_RUN + allowance) return;
    const [[commonest] = []] = [...this.#refusals].sort(([, one], [, other]) => other - one);
    throw new DefinitionFailure(
      `refused ${this.discarded} of ${this.discarded + this.runs} calls (${commonest ?? ''}); ` +
        'narrow its schemas, or give check() arbitraries whose values it accepts',
    );
  }

  #goOn(): void {
    this.#tries = 0;
    if (this.#steering) this.#steering = this.#steerings.next().value;
  }
}
