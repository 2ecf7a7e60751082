import { answersOf, type EarlierAnswers } from '../call/generated/hand-over';
import { generatedUnion } from '../call/generated/union';
import { copyMetadata } from '../call/metadata';
import {
  CUSTOM_PROMISIFY,
  mirror,
  showMetadataToInstances,
  showSourceOfBody,
} from '../call/mirror';
import { type AnyContract, type CallSettings, report } from '../call/report';
import { DefinitionFailure } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { type Failure, MAX_ISSUES } from '../errors/failure';
import type { Issue, RawIssue } from '../errors/issue';
import { type Entry, labelFor, noteCallSite } from '../errors/stack';
import { listOf, quote } from '../errors/text';
import { type Mode, noteWrapping, wrappingOf } from '../signature/callable';
import { nameOf } from '../support/reflection';
import { type Callable, isCallable } from '../support/values';
import type { ContractHandle, Probe, Wrapping } from '../signature/wrapping';

/** The functions that a union chooses from, or nothing for any other function. */
export function membersOf(union: Callable): readonly Callable[] | undefined {
  return wrappingOf(union)?.members;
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

/** Nothing for a member that has no checks of its own, and so accepts every call. */
function checkedWrappingOf(member: Callable): Wrapping | undefined {
  const wrapping = wrappingOf(member);
  return wrapping?.contract && wrapping;
}

function sharedMode(members: readonly Callable[]): Mode {
  const modes = [...new Set(members.flatMap((member) => checkedWrappingOf(member)?.mode ?? []))];
  if (modes.length <= 1) return modes[0] ?? 'basic';
  throw new DefinitionFailure(
    `members must share one type, received ${listOf(modes.map(quote), 'and')}`,
  );
}

/** The one function that every member wraps, as the overloads of a constructor do. */
function sharedBody(members: readonly Callable[]): Callable | undefined {
  const [first, ...others] = members.map((member) => checkedWrappingOf(member)?.body);
  return others.every((body) => body === first) ? first : undefined;
}

/** An `onError` and a `makeError` that every member has are the union's too. */
function sharedSettings(contracts: readonly ContractHandle[], base: CallSettings): CallSettings {
  const { onError, makeError, showValues } = contracts[0]?.settings ?? base;
  const isShared = (key: 'onError' | 'makeError', value: unknown): boolean =>
    contracts.every(({ settings }) => settings[key] === value);
  return {
    ...base,
    ...(isShared('onError', onError) && { onError, showValues }),
    ...(makeError && isShared('makeError', makeError) && { makeError }),
  };
}

/** What the members offer to `util.promisify`, where each is a callback API with a form of its own. */
function promiseFormsOf(members: readonly Callable[]): unknown[] | undefined {
  const forms = members.map((member) => Reflect.get(member, CUSTOM_PROMISIFY) as unknown);
  return forms.every((form) => wrappingOf(form)?.contract?.isPromiseForm) ? forms : undefined;
}

/** A member has worded its issues itself, since it may belong to another copy of qualify. */
function alreadyWorded(issue: Issue): RawIssue {
  const { path, keyword, message, params } = issue;
  return {
    path,
    keyword,
    expected: message,
    value: undefined,
    received: false,
    params: () => params,
  };
}

function noOverload(probes: readonly Probe[], showValues: boolean): Failure {
  const reasons = probes.map((probe) => probe.explain(showValues));
  if (reasons[0] && probes.every(({ failureCode }) => failureCode === 'ERR_QUALIFY_NO_CALLBACK')) {
    return { code: 'ERR_QUALIFY_NO_CALLBACK', about: reasons[0].text };
  }
  const numbered = reasons.map(({ text }, index) => `(${index + 1}) ${text}`);
  const issues = reasons.flatMap(({ errors }) => errors).slice(0, MAX_ISSUES);
  return {
    code: 'ERR_QUALIFY_NO_OVERLOAD',
    about: `no overload accepts the call: ${numbered.join('; ')}`,
    issues: issues.map(alreadyWorded),
  };
}

/** The caller may be waiting for a callback that any member saw, or else for any member's promise. */
function probeThatRoutes(probes: readonly Probe[]): Probe {
  const withCallback = probes.find(({ hasCallback }) => hasCallback);
  return withCallback ?? probes.reduce((one, next) => (one.isPromisified ? one : next));
}

/** Makes `union` pass for its members. Where their metadata differs, the earlier one's is kept. */
function mirrorMembers(union: Callable, members: readonly Callable[], name: string): void {
  const body = sharedBody(members);
  if (body) mirror(union, body, name);
  else showSourceOfBody(union);
  for (const member of members.toReversed()) copyMetadata(union, member);
  const longest = members.reduce((one, other) => (other.length > one.length ? other : one));
  Object.defineProperties(union, { name: { value: name }, length: { value: longest.length } });
  noteWrapping(union, sharedMode(members), longest, undefined, members);
}

/** Overloads: a function that calls the first member to accept the call. */
export function unionOf(given: readonly unknown[], base: CallSettings, entry: Entry): Callable {
  const members = readMembers(given);
  const overloads = members.map((member) => ({ member, contract: wrappingOf(member)?.contract }));
  const contracts = overloads.flatMap(({ contract }) => contract ?? []);
  const name = members.map(nameOf).find((known) => known !== '') ?? '';
  const whole: AnyContract = {
    functionName: name,
    get wrapper() {
      return union;
    },
    swapsBlame: false,
    hasWarned: false,
    label: labelFor(name, name === '' ? noteCallSite(entry) : undefined),
    get settings() {
      return sharedSettings(contracts, base);
    },
  };

  function runPlain(
    earlier: EarlierAnswers,
    target: Callable | undefined,
    receiver: unknown,
    ...values: unknown[]
  ): unknown {
    if (target) showMetadataToInstances(union);
    const probes: Probe[] = [];
    for (const { member, contract } of overloads) {
      const newTarget = target === union ? member : target;
      if (!contract && newTarget) return Reflect.construct(member, values, newTarget);
      if (!contract) return Reflect.apply(member, receiver, values);
      const probe = contract.probe(
        target ? undefined : receiver,
        values,
        newTarget,
        union,
        answersOf(earlier, probes.length),
      );
      if (!probe.failureCode) return probe.finish();
      probes.push(probe);
    }
    return probeThatRoutes(probes).fail(errorOfNoOverload(probes, values));
  }

  function errorOfNoOverload(probes: readonly Probe[], given: readonly unknown[]): unknown {
    let failure: Failure;
    try {
      failure = noOverload(probes, whole.settings.showValues);
    } catch (thrown) {
      // A member's `errorMessage` threw it.
      return thrown;
    }
    return report({ contract: whole, entry: union, given }, failure)?.error;
  }

  const union: Callable =
    generatedUnion({ members, settings: base, runPlain }) ??
    function (...values) {
      return runPlain(undefined, new.target, this, ...values);
    };
  mirrorMembers(union, members, name);
  const forms = promiseFormsOf(members);
  if (forms) {
    const value = unionOf(forms, base, entry);
    Object.defineProperty(union, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  return union;
}
