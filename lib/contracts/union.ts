import { Call } from '../call/call';
import { type Contract, labelAt } from '../call/contract';
import { CUSTOM_PROMISIFY, mirror, showSourceOfBody } from '../call/mirror';
import { proceed } from '../call/plain';
import { attempt } from '../call/progress';
import { type CallSettings, type AnyContract, report, type ReportedFailure } from '../call/report';
import { accept } from '../call/steps/admit';
import { rememberOld } from '../call/steps/conditions';
import { contractOf } from '../call/wrapper';
import { blameFor } from '../errors/codes';
import { DefinitionFailure } from '../errors/definition-failure';
import { describeType, nameOf } from '../errors/describe-value';
import { type Failure, MAX_ISSUES, wordFailure } from '../errors/failure';
import type { Entry } from '../errors/stack';
import { listOf, quote } from '../errors/text';
import { type Mode, noteWrapping } from '../signature/callable';
import { type Callable, isCallable } from '../support/values';

interface Refusal {
  readonly call: Call;
  readonly failure: Failure;
}

const unions = new WeakMap<Callable, readonly Callable[]>();

/** The functions that a union chooses from, or nothing for any other function. */
export function membersOf(union: Callable): readonly Callable[] | undefined {
  return unions.get(union);
}

function readMembers(given: readonly unknown[]): Callable[] {
  if (given.length === 0) throw new DefinitionFailure('needs at least one function');
  return given.flatMap((member, index) => {
    if (isCallable(member)) return membersOf(member) ?? member;
    throw new DefinitionFailure(
      `argument ${index + 1} must be a function, received ${describeType(member)}`,
    );
  });
}

function sharedMode(contracts: readonly Contract[]): Mode {
  const modes = [...new Set(contracts.map(({ signature }) => signature.mode))];
  if (modes.length <= 1) return modes[0] ?? 'basic';
  throw new DefinitionFailure(
    `members must share one type, received ${listOf(modes.map(quote), 'and')}`,
  );
}

function noOverload(refusals: readonly Refusal[], showValues: boolean): Failure {
  const failures = refusals.map(({ failure }) => failure);
  const [first] = failures;
  if (first && failures.every(({ code }) => code === 'ERR_QUALIFY_NO_CALLBACK')) return first;
  const reasons = failures.map(
    (failure, index) => `(${index + 1}) ${wordFailure(failure, showValues).text}`,
  );
  return {
    code: 'ERR_QUALIFY_NO_OVERLOAD',
    about: `no overload accepts the call: ${reasons.join('; ')}`,
    issues: failures.flatMap(({ issues }) => issues ?? []).slice(0, MAX_ISSUES),
  };
}

/** Asks one member. Returns why it refused, or else what to go on with: nothing, or a stop. */
function ask(call: Call): Failure | ReportedFailure | undefined {
  const { checking } = call;
  // Dispatch shapes the call, so it happens under `disabled` too.
  call.checking = call.probing = true;
  // Nothing is awaited while probing.
  const reported = attempt(call, accept) as ReportedFailure | undefined;
  call.checking = checking;
  call.probing = false;
  const failure = reported?.failure;
  if (!failure || failure.code === 'ERR_QUALIFY_DEFINITION') return reported;
  return blameFor(failure.code) === 'caller' ? failure : (call.fail(failure) ?? failure);
}

/** The one function that every member wraps, as the overloads of a constructor do. */
function sharedBody(members: readonly Callable[]): Callable | undefined {
  const [first, ...others] = members.map((member) => contractOf(member)?.body);
  return others.every((body) => body === first) ? first : undefined;
}

/** What the members offer to `util.promisify`, where each is a callback API with a form of its own. */
function promiseFormsOf(members: readonly Callable[]): Callable[] | undefined {
  const forms = members.map((member) => Reflect.get(member, CUSTOM_PROMISIFY) as unknown);
  return forms.every((form) => contractOf(form)?.impliedArguments)
    ? (forms as Callable[])
    : undefined;
}

/** Overloads: a function that calls the first member to accept the call. */
export function unionOf(given: readonly unknown[], shared: CallSettings, entry: Entry): Callable {
  const members = readMembers(given);
  const contracts = members.flatMap((member) => contractOf(member) ?? []);
  const mode = sharedMode(contracts);
  const name = members.map(nameOf).find((known) => known !== '') ?? '';
  const whole: AnyContract = {
    functionName: name,
    swapsBlame: false,
    hasWarned: false,
    label: labelAt(name, entry),
    // An `onError` that every member has is the union's too.
    get settings() {
      const own = contracts[0]?.settings ?? shared;
      return contracts.every(({ settings }) => settings.onError === own.onError) ? own : shared;
    },
  };

  function union(this: unknown, ...values: unknown[]): unknown {
    const target = new.target as Callable | undefined;
    const refusals: Refusal[] = [];
    for (const member of members) {
      const contract = contractOf(member);
      const newTarget = target === union ? member : target;
      if (!contract && newTarget) return Reflect.construct(member, values, newTarget);
      if (!contract) return Reflect.apply(member, this, values);
      const call = new Call(contract, target ? undefined : this, [...values]);
      call.entry = union;
      call.newTarget = newTarget;
      const answer = ask(call);
      if (!answer || 'error' in answer) return proceed(call, answer ?? attempt(call, rememberOld));
      refusals.push({ call, failure: answer });
    }
    const reported = report(
      { contract: whole, entry: union },
      noOverload(refusals, whole.settings.showValues),
    );
    // If any member saw a callback, the caller may be waiting for it.
    const { call } = refusals.reduce((chosen, next) => (chosen.call.callback ? chosen : next));
    return proceed(call, reported);
  }

  const body = sharedBody(members);
  if (body) mirror(union, body, name);
  else showSourceOfBody(union);
  const longest = members.reduce((one, other) => (other.length > one.length ? other : one));
  Object.defineProperties(union, { name: { value: name }, length: { value: longest.length } });
  const forms = promiseFormsOf(members);
  if (forms) {
    const value = unionOf(forms, shared, entry);
    Object.defineProperty(union, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  unions.set(union, members);
  noteWrapping(union, { mode, body: longest });
  return union;
}
