import { callCode } from '../../call/generated/stage';
import { PredicateCheck } from '../../schema/kinds/predicate';
import { Scope } from '../../support/generation';
import { NoteOn } from '../../support/notes';
import type { Callable } from '../../support/values';
import { verdictOn } from '../lone-check';
import { watchOf } from './instances';
import { breachesOf, type ClassCode, type ClassRule, withThrown, withVerdict } from './rules';
import { afterReturn, afterThrow } from './run-method';
import type { Method } from './watch';
import type { NoteKind } from './watch-notes';

// Faster forms of a guard, and of finding and judging its instance. Generate them in `tryGenerating`.

/** Where an inherited method is looked up at each call, as `super` does it: a test may stub it. */
export interface Inherited {
  readonly parent: object;
  readonly key: PropertyKey;
}

export interface GuardParts {
  readonly method: Method;
  readonly original: Callable;
  readonly Note: NoteKind | undefined;
  readonly inherited: Inherited | undefined;
  /** The plain path. */
  readonly run: (receiver: unknown, values: unknown[]) => unknown;
}

/** The `Note` of `watch-notes.ts` again, for one class, whose instances V8 finds all of one shape. */
function noteCode(scope: Scope): string {
  return `class extends ${scope.add(NoteOn)} {
#watch;
constructor(object, watch) { super(object); this.#watch = watch; }
static watchOn(object) { return #watch in object ? object.#watch : undefined; }
}`;
}

/** A predicate has no fault of definition for `verdictOn` to find, and V8 inlines only so much. */
function verdictCode(scope: Scope, { check }: ClassRule): string {
  return check instanceof PredicateCheck
    ? `${scope.add(check)}.run(instance)`
    : `${scope.add(verdictOn)}(${scope.add(check)}, instance)`;
}

/** `breachesOf` with its loop over `rules` written out, so that V8 knows each rule's check. */
function judgeCode(scope: Scope, rules: readonly ClassRule[]): string {
  const steps = rules.map(
    (rule) => `if (!${scope.add(rule.settings)}.disabled) try {
const verdict = ${verdictCode(scope, rule)};
if (verdict) breaches = ${scope.add(withVerdict)}(breaches, ${scope.add(rule)}, instance, verdict);
} catch (thrown) { breaches = ${scope.add(withThrown)}(breaches, ${scope.add(rule)}, thrown); }`,
  );
  return `function judge(rules, instance) {
if (rules !== ${scope.add(rules)}) return ${scope.add(breachesOf)}(rules, instance);
let breaches;
${steps.join('\n')}
return breaches;
}`;
}

export function generateClassCode(rules: readonly ClassRule[]): ClassCode {
  const scope = new Scope();
  const source = `return { Note: ${noteCode(scope)}, judge: ${judgeCode(scope, rules)} };`;
  return scope.evaluate(source) as ClassCode;
}

function watchCode(scope: Scope, Note: NoteKind | undefined): string {
  const found = `${scope.add(watchOf)}(this)`;
  if (!Note) return found;
  const isObject = `typeof this === 'object' && this !== null`;
  return `(${isObject} ? ${scope.add(Note)}.watchOn(this) : undefined) ?? ${found}`;
}

/**
 * The common call, of a method that takes no callback and was not replaced, in code of its own: V8
 * can then inline the method. Any other call goes to `run`, as does one that may be disabled.
 */
export function generateGuard({ method, original, Note, inherited, run }: GuardParts): Callable {
  const scope = new Scope();
  const isReplaced = inherited
    ? `${scope.add(inherited.parent)}[${scope.add(inherited.key)}] !== ${scope.add(original)}`
    : 'false';
  const call = `watch, ${scope.add(method)}, start`;
  return scope.evaluate(`return function guard(...values) {
const watch = ${watchCode(scope, Note)};
if (watch === undefined || watch.rules[0].settings.disabled || ${isReplaced}) return ${scope.add(run)}(this, values);
const start = watch.begin(${scope.add(method)});
let result;
watch.depth++;
try { result = ${callCode(scope, original, ['this', '...values'])}; }
catch (thrown) { ${scope.add(afterThrow)}(${call}, thrown); }
return ${scope.add(afterReturn)}(${call}, result);
};`) as Callable;
}
