import type { Place } from '../errors/failure';
import type { Entry } from '../errors/stack';
import type { Check, Test } from '../schema/check';
import { isThenable, withMembersOf } from '../support/promises';
import { type Callable, isCallable, isGeneratorFunction } from '../support/values';
import { Call } from './call';
import { judge } from './judge';
import { afterwards, allOf, attempt } from './progress';
import type { ReportedFailure } from './report';
import { withSignature } from './signature-wrapper';
import { rethrow, routeThrown } from './steps/thrown';

export type Source = Partial<Record<PropertyKey, unknown>>;

interface Item {
  done?: unknown;
  value?: unknown;
}

export type PullKey = 'next' | 'throw' | 'return';

/** One call of an iterator's method. */
interface Pull {
  readonly key: PullKey;
  readonly entry: Entry;
  /** Its first argument. */
  readonly sent: unknown;
}

const ITERATOR_KEYS = [Symbol.iterator, Symbol.asyncIterator];

/**
 * A database cursor is iterable, but its own `next` gives a bare row, or `null` at the end. A row
 * may have a column named `done` or `value`, so the way that the source iterates counts too.
 */
function isBareRow(source: Source, pulled: unknown): boolean {
  if (pulled === undefined || pulled === null) return false;
  const iterators = ITERATOR_KEYS.map((key) => source[key]).filter(isCallable);
  if (iterators.length === 0) return false;
  if (typeof pulled !== 'object' || !('done' in pulled || 'value' in pulled)) return true;
  const isColumn = (key: string): boolean => key !== 'done' && key !== 'value';
  return iterators.some(isGeneratorFunction) && Object.keys(pulled).some(isColumn);
}

/** The outcome of `promise`, once `earlier` has settled too. */
function behind(
  earlier: Promise<unknown> | undefined,
  promise: Promise<unknown>,
): Promise<unknown> {
  return earlier ? Promise.allSettled([earlier, promise]).then(() => promise) : promise;
}

/** Checks the items of one iterator, in the order in which they were pulled. */
export class ItemGuard {
  #index = 0;
  #hasStopped = false;
  /** The last pull, until its item has been checked. */
  #unfinished: Promise<unknown> | undefined;
  /** A test that alone decides an item, where the source's items are sure to be iterator results. */
  readonly #test: Test | undefined;

  constructor(
    private readonly origin: Call,
    private readonly check: Check,
    private readonly source: Source,
  ) {
    const mayGiveRows = ITERATOR_KEYS.some((key) => isGeneratorFunction(source[key]));
    const { coldCalls } = origin.contract.model ?? origin.contract;
    const isPlain = mayGiveRows || coldCalls > 0 || check.signature;
    this.#test = isPlain ? undefined : check.quickTest();
  }

  pull(method: Callable, entry: Entry, key: PullKey, ...parameters: unknown[]): unknown {
    let pulled: unknown;
    try {
      pulled = Reflect.apply(method, this.source, parameters);
    } catch (thrown) {
      return this.#fail(this.#newCall(entry), thrown, { key, entry, sent: parameters[0] });
    }
    if (this.#passesAtOnce(pulled)) return pulled;
    return this.#checkPulled(pulled, { key, entry, sent: parameters[0] });
  }

  /** Most items pass, and need no more than the schema's test. The end needs none. */
  #passesAtOnce(pulled: unknown): boolean {
    const test = this.#test;
    if (!test || this.#hasStopped || typeof pulled !== 'object' || pulled === null) return false;
    try {
      const { done, value, then } = pulled as Item & { then?: unknown };
      if (then !== undefined) return false;
      if (done) return true;
      if (value === undefined || !test(value)) return false;
    } catch {
      // A getter throws again in the full check, which routes that.
      return false;
    }
    this.#index++;
    return true;
  }

  #newCall(entry: Entry, mode: 'basic' | 'promise' = 'basic'): Call {
    const { contract, receiver, given } = this.origin;
    const call = new Call(contract, receiver, []);
    call.entry = entry;
    call.given = given;
    call.mode = mode;
    return call;
  }

  #fail(call: Call, thrown: unknown, { key, sent }: Pull): unknown {
    // What `throw` sends in is the caller's error, not the body's.
    if (key === 'throw' && Object.is(thrown, sent)) throw thrown;
    return routeThrown(call, thrown, 'threw', rethrow);
  }

  #checkPulled(pulled: unknown, pull: Pull): unknown {
    const isNext = pull.key === 'next';
    if (!isThenable(pulled)) return this.#checkItem(this.#newCall(pull.entry), pulled, isNext);
    const call = this.#newCall(pull.entry, 'promise');
    const checked = afterwards(
      call,
      // Closing must not wait behind a `next` that may never settle.
      behind(isNext ? this.#unfinished : undefined, Promise.resolve(pulled)),
      (item) => (this.#passesAtOnce(item) ? item : this.#checkItem(call, item, isNext)),
      (reason) => this.#fail(call, reason, pull),
    );
    this.#unfinished = checked;
    const finish = (): void => {
      if (this.#unfinished === checked) this.#unfinished = undefined;
    };
    // The caller's promise is one of its own, so that a rejection it ignores is still unhandled.
    const own = checked.then(
      (item) => {
        finish();
        return item;
      },
      (reason: unknown) => {
        finish();
        throw reason;
      },
    );
    return withMembersOf(own, pulled);
  }

  #checkItem(call: Call, pulled: unknown, isNext: boolean): unknown {
    const isRow = isNext && isBareRow(this.source, pulled);
    const item = isRow ? { value: pulled } : (pulled as Item | null | undefined);
    if (typeof item !== 'object' || item === null || item.done) return item;
    // A source with no `return`, or one pulled ahead, has more items after it was closed.
    if (this.#hasStopped) return isRow ? null : { done: true, value: undefined };
    const place: Place = { code: 'ERR_QUALIFY_RESULT', subject: `yielded item ${this.#index++}` };
    const given = item.value;
    let value = given;
    const subject = { place: () => place, replace: (output: unknown) => (value = output) };
    const finish = (reported: ReportedFailure | undefined): unknown => {
      if (reported) return this.#close(call, reported);
      if (isRow) return value;
      return Object.is(value, given) ? item : { done: false, value };
    };
    const steps = allOf([
      () => judge(call, this.check, value, subject),
      () => void (value = withSignature(call.contract, this.check, value, subject.place)),
    ]);
    const progress = attempt(call, steps);
    return progress instanceof Promise ? progress.then(finish) : finish(progress);
  }

  /** As in `for…of`, the failure wins over whatever closing the source throws. */
  #close(call: Call, { error }: ReportedFailure): Promise<never> {
    this.#hasStopped = true;
    const fail = (): never => {
      throw error;
    };
    let closing: unknown;
    try {
      const close = this.source.return;
      if (isCallable(close)) closing = Reflect.apply(close, this.source, []);
    } catch {
      fail();
    }
    return call.awaits ? Promise.resolve(closing).then(fail, fail) : fail();
  }
}
