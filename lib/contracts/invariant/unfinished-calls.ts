import type { MethodNames } from './frames';

/** A call that has yet to settle or call back. */
interface UnfinishedCall {
  readonly method: MethodNames;
  /** When it was added, by the clock of its instance's `Watch`. */
  readonly time: number;
  older: UnfinishedCall | undefined;
  newer: UnfinishedCall | undefined;
}

/** A linked list, so that no step takes longer as more calls wait. */
export class UnfinishedCalls {
  newest: UnfinishedCall | undefined;
  /** A count of 0 stays, since a `Map` is slow to lose its last entry. */
  #counts: Map<MethodNames, number> | undefined;

  /** Each method once, however many calls it has. */
  methods(): Iterable<MethodNames> {
    return [...(this.#counts ?? [])].flatMap(([method, count]) => (count > 0 ? [method] : []));
  }

  /** Returns the function that removes the call, which may be run more than once. */
  add(method: MethodNames, time: number): () => void {
    let call: UnfinishedCall | undefined = { method, time, older: this.newest, newer: undefined };
    if (this.newest) this.newest.newer = call;
    this.newest = call;
    this.#count(method, 1);
    return () => {
      if (call) this.#remove(call);
      call = undefined;
    };
  }

  #remove({ method, older, newer }: UnfinishedCall): void {
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    this.#count(method, -1);
  }

  #count(method: MethodNames, change: number): void {
    const counts = (this.#counts ??= new Map<MethodNames, number>());
    counts.set(method, (counts.get(method) ?? 0) + change);
  }
}
