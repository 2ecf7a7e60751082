import { dataProperty } from '../../support/reflection';
import { tryNoting } from '../../support/notes';
import { isCallable, isReference } from '../../support/values';
import { rulesAbove } from './prototypes';
import type { ClassRule } from './rules';
import { Watch } from './watch';
import { notedWatch, noteWatch } from './watch-notes';

// A watch is noted on its instance, on that one's mark, and on each proxy that has been called.

/** A proxy gives away nothing of its target but its properties, so an instance carries a mark. */
const MARK = Symbol('qualify.invariant');

/** How many constructors of classes with an invariant are on the stack. */
let constructors = 0;
/** A constructor's `this` is unknown until it returns, so any new object may be that one. */
const maybeConstructing = new Set<Watch>();

/** An instance that cannot take the mark, as a frozen one, is watched apart from its proxies. */
function giveNewMark(watch: Watch): object {
  const mark = {};
  try {
    Object.defineProperty(watch.instance, MARK, { value: mark, configurable: true });
    noteWatch(mark, watch);
  } catch {
    // Without its note, the mark leads nowhere.
  }
  return mark;
}

/** The watch of a proxy's target. A copy may have the target's mark too, but not a new one. */
function watchBehind(object: object): Watch | undefined {
  const mark = dataProperty(object, MARK);
  const watch = isReference(mark) ? notedWatch(mark) : undefined;
  if (!watch || giveNewMark(watch) !== dataProperty(object, MARK)) return undefined;
  noteWatch(object, watch);
  return watch;
}

function startWatching(instance: object, rules: readonly ClassRule[]): Watch {
  const watch = new Watch(instance, rules);
  noteWatch(instance, watch);
  giveNewMark(watch);
  return watch;
}

function isPrototype(object: object): boolean {
  const constructor = dataProperty(object, 'constructor');
  return isCallable(constructor) && constructor.prototype === object;
}

/** Watches an object that no constructor has handed over: so far, or ever. */
function adopt(object: object): Watch | undefined {
  const rules = rulesAbove(object);
  // A subclass's prototype inherits the methods too, and is no instance.
  if (!rules || isPrototype(object)) return undefined;
  const watch = startWatching(object, rules);
  watch.isConstructing = constructors > 0;
  if (watch.isConstructing) maybeConstructing.add(watch);
  return watch;
}

/** The watch of a method's `this`, where that is an instance of a class with an invariant. */
export function watchOf(receiver: unknown): Watch | undefined {
  if (!isReference(receiver)) return undefined;
  return notedWatch(receiver) ?? watchBehind(receiver) ?? adopt(receiver);
}

/** The watch of what a constructor has made, which need not inherit from the class. */
export function watchOfNew(instance: object, rules: readonly ClassRule[]): Watch {
  const watch = notedWatch(instance) ?? watchBehind(instance) ?? startWatching(instance, rules);
  watch.rules = rules;
  // A guard that the class inherits looks for the note of the class that has it.
  for (const { generated } of rules) {
    if (generated && !generated.Note.watchOn(instance)) tryNoting(generated.Note, instance, watch);
  }
  return watch;
}

export function enterConstructor(): void {
  constructors++;
}

export function leaveConstructor(): void {
  if (--constructors > 0 || maybeConstructing.size === 0) return;
  for (const watch of maybeConstructing) watch.isConstructing = false;
  maybeConstructing.clear();
}
