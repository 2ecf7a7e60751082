import { type Entry, errorAt, withFrameLimit } from '../../errors/stack';
import { nameOf, prototypesOf } from '../../support/reflection';
import { isCallable } from '../../support/values';

/** A stack frame shows a method by its key, or by the name of a body under it. */
export interface MethodNames {
  readonly key: string;
  readonly bodyNames: readonly string[];
}

/** A waiting method may call back in through many helpers, whatever limit the program has set. */
const MAX_FRAMES = 200;

/** How this engine starts the frame of a method of `receiver`: `Stock.` in V8, nothing in others. */
function framePrefixOf(receiver: object): string {
  // A minifier keeps the name of a method.
  const holder = {
    probe(): string {
      return String(new Error().stack);
    },
  };
  const stack = withFrameLimit(1, () => holder.probe.call(receiver));
  return /(\S*)probe\b/.exec(stack)?.[1] ?? '';
}

/** A function that was assigned to a prototype is shown with that class, whatever its receiver. */
function classPrefixesOf(instance: object): string[] {
  return prototypesOf(instance).flatMap(({ constructor }) =>
    isCallable(constructor) ? `${nameOf(constructor)}.` : [],
  );
}

/**
 * Whether one of the instance's `methods` is among the callers of `entry`, or awaits one of them.
 * The class in a frame counts too, so that Node's `Module.load` is not taken for a method `load`.
 */
export function stackShows(
  methods: Iterable<MethodNames>,
  instance: object,
  entry: Entry,
): boolean {
  const trace = withFrameLimit(MAX_FRAMES, () => errorAt(entry, () => new Error()));
  const stack = `\n${String(trace.stack)}`;
  const receivers = [instance, new Proxy(instance, {})];
  const prefixes = [...receivers.map(framePrefixOf), ...classPrefixesOf(instance)];
  const showsName = (name: string): boolean =>
    prefixes.some((prefix) => stack.includes(` ${prefix}${name || '<anonymous>'} (`)) ||
    (name !== '' && (stack.includes(`[as ${name}]`) || stack.includes(`\n${name}@`)));
  return [...methods].some(({ key, bodyNames }) => [key, ...bodyNames].some(showsName));
}
