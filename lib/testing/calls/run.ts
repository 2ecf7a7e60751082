import type { Contract } from '../../call/contract';
import { rethrow } from '../../call/steps/thrown';
import { isIterator } from '../../call/yields';
import type { QualifyError } from '../../errors/qualify-error';
import { failureBehind } from '../../errors/stand-ins';
import { innermost } from '../../signature/callable';
import { isThenable } from '../../support/promises';
import { type Callable, isGeneratorFunction } from '../../support/values';
import { copy } from '../drawing/copy';
import { endsWithin, now } from './clock';
import type { Plan } from './plans';
import { isConstructor, type Observer, twinOf } from './twin';

/** How a call has gone wrong. Only `failed` and `unanswered` are the function's fault. */
export type Mishap =
  | { readonly kind: 'failed' | 'unanswered'; readonly cause: unknown }
  | { readonly kind: 'refused' | 'misdefined'; readonly cause: QualifyError };

/** An iterator may have no end. */
const MAX_ITEMS_PULLED = 100;

async function pullItems(iterator: AsyncIterator<unknown>): Promise<void> {
  for (let count = 0; count < MAX_ITEMS_PULLED; count++) {
    const item = (await iterator.next()) as IteratorResult<unknown> | null;
    if (!item || item.done) return;
  }
  await iterator.return?.();
}

/** A `makeDefault` that fails its schema is blamed on the caller, who gave no such value. */
function isAboutMadeDefault(
  { code, index = -1, errors: [issue] }: QualifyError,
  { slots }: Plan,
): boolean {
  if (code !== 'ERR_QUALIFY_ARGUMENT' || !slots || !issue || !(index in slots)) return false;
  const path = issue.keyword === 'required' ? issue.path.slice(0, -1) : issue.path;
  return (
    path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), slots[index]) ===
    undefined
  );
}

/** One call of the function. It goes on watching after the answer, for a second one. */
export class Run implements Observer {
  mishap: Mishap | undefined;
  /** The milliseconds from the start to the answer, and to the mishap. */
  answeredAfter: number | undefined;
  mishapAfter = 0;
  #contracts: readonly Contract[] | undefined;
  readonly #start = now();

  constructor(
    private readonly wrapper: Callable,
    readonly plan: Plan,
  ) {}

  get isFailure(): boolean {
    return this.mishap?.kind === 'failed' || this.mishap?.kind === 'unanswered';
  }

  onBody(contracts: readonly Contract[]): void {
    this.#contracts = contracts;
  }

  onFailure(cause: QualifyError): void {
    const isCallers = cause.blame === 'caller' && !isAboutMadeDefault(cause, this.plan);
    if (/_(?:DEFINITION|ASYNC_CHECK)$/.test(cause.code)) this.#note({ kind: 'misdefined', cause });
    else this.#note({ kind: isCallers ? 'refused' : 'failed', cause });
  }

  /** Makes the call, and waits for its answer. */
  async perform(timeout: number): Promise<this> {
    const answer = this.#answer();
    if (!answer || (await endsWithin(timeout, answer))) this.answeredAfter = now() - this.#start;
    else {
      const what = this.plan.hasCallback ? 'the callback was not called' : 'there was no answer';
      this.#note({ kind: 'unanswered', cause: new Error(`${what} within ${timeout} ms`) });
    }
    return this;
  }

  #note(mishap: Mishap): void {
    if (this.mishap) return;
    this.mishap = mishap;
    this.mishapAfter = now() - this.#start;
  }

  #call(...callback: Callable[]): unknown {
    const { wrapper, plan } = this;
    const [twin, args] = [twinOf(wrapper, this), [...plan.args.map(copy), ...callback]];
    if (isConstructor(wrapper)) return Reflect.construct(twin, args, wrapper);
    return Reflect.apply(twin, copy(plan.receiver), args);
  }

  async #callWithCallback(): Promise<unknown> {
    let answer: (results: unknown[]) => void;
    const answered = new Promise<unknown[]>((resolve) => (answer = resolve));
    let calls = 0;
    const returned = this.#call((...results) => {
      if (calls++ === 0) answer(results);
      else if (results[0]) void this.#judgeError(results[0]);
    });
    // An async body may reject after it has called back.
    if (returned instanceof Promise) returned.catch((error: unknown) => this.#judgeError(error));
    const [error, value] = await answered;
    return error ? rethrow(error) : value;
  }

  #pull(result: unknown): Promise<void> | undefined {
    // No line of a generator runs before an item is pulled.
    const hasItems = this.#contracts?.some(
      ({ signature, body }) => signature.terms.yields ?? isGeneratorFunction(innermost(body)),
    );
    return hasItems && isIterator(result) ? pullItems(result as never) : undefined;
  }

  /** Makes the call. It returns a promise, which never rejects, only where it has to wait. */
  #answer(): Promise<void> | undefined {
    const judge = (error: unknown): Promise<void> => this.#judgeError(error);
    try {
      const returned = this.plan.hasCallback ? this.#callWithCallback() : this.#call();
      if (!isThenable(returned)) return this.#pull(returned)?.catch(judge);
      return Promise.resolve(returned)
        .then((result) => this.#pull(result))
        .catch(judge);
    } catch (error) {
      return judge(error);
    }
  }

  async #judgeError(error: unknown): Promise<void> {
    if (!this.mishap && !(await this.#isListed(error)))
      this.#note({ kind: 'failed', cause: error });
  }

  /** A broken contract further in is a bug, even where `throws` lists its class. */
  async #isListed(error: unknown): Promise<boolean> {
    const failure = failureBehind(error);
    if (failure?.blame === 'function' || failure?.wrapper === this.wrapper) return false;
    for (const check of this.#contracts?.flatMap(({ signature }) => signature.terms.throws ?? []) ??
      []) {
      try {
        const answer = check.run(error);
        if ((answer?.kind === 'pending' ? await answer.promise : answer)?.kind !== 'failed')
          return true;
      } catch {
        // A predicate that cannot even read the error does not list it.
      }
    }
    return false;
  }
}
