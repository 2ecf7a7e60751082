import type { Place } from '../../errors/failure';
import type { Scope } from '../../support/generation';
import type { Callable } from '../../support/values';
import type { Contract } from '../contract';
import { signatureWrapperAt } from '../signature-wrapper';
import { argumentNames, callCode } from './stage';

/** A member's place in a union. */
export interface Membership {
  readonly union: Callable;
  readonly index: number;
  /** Writes the runner of the next member. */
  readonly writeNext: () => Callable;
}

/** The way by which calls come to a runner, which decides its parameters. */
export interface Route {
  readonly contract: Contract;
  /** The number of arguments. */
  readonly count: number;
  /** The calls have a `new.target`. */
  readonly constructs: boolean;
  /** The runner serves every contract with this signature, and takes a call's own first. */
  readonly isShared: boolean;
  /** The runner first takes what the user's checks answered for the members before it. */
  readonly member: Membership | undefined;
  /** Takes what the runner takes, and runs that call on the plain path from its start. */
  readonly plain: Callable;
}

export function parametersOf(route: Route, earlier = 'earlier'): string {
  const first = route.isShared ? ['contract'] : route.member ? [earlier] : [];
  return [...first, 'target', 'receiver', ...argumentNames(route.count)].join();
}

function contractCode(scope: Scope, { contract, isShared }: Route): string {
  return isShared ? 'contract' : scope.add(contract);
}

export function settingsCode(scope: Scope, route: Route): string {
  // A function under a `signature` gets the settings of each owner that it passes.
  const { settings, model } = route.contract;
  return route.isShared || model ? `${contractCode(scope, route)}.settings` : scope.add(settings);
}

function constructionCode(scope: Scope, route: Route, list: string): string {
  const { contract, isShared, member } = route;
  const own = contractCode(scope, route);
  const body = isShared ? 'contract.body' : scope.add(contract.body);
  const given = member
    ? `target === ${scope.add(member.union)} ? ${own}.wrapper : target`
    : 'target';
  const target = `(target = ${own}.targetOfBody(${given}))`;
  // V8 can inline `new`, but its error for a function that is no constructor would name our variable.
  if (!contract.signature.source.isClass) return `Reflect.construct(${body}, [${list}], ${target})`;
  return `${target} === ${body} ? new ${body}(${list}) : Reflect.construct(${body}, [${list}], target)`;
}

/** The code that runs the body with `values`. */
export function bodyCode(scope: Scope, route: Route, values: readonly string[]): string {
  const { contract, isShared, constructs } = route;
  const list = values.join();
  if (constructs) return `(receiver = ${constructionCode(scope, route, list)})`;
  if (!isShared) return callCode(scope, contract.body, ['receiver', ...values]);
  // V8 can inline the body at a direct call.
  return `(receiver === undefined ? (0, contract.body)(${list}) : Reflect.apply(contract.body, receiver, [${list}]))`;
}

/** The code of `value` with the wrapper that a function gets from `signature` at `place`. */
export function wrappedCode(
  scope: Scope,
  route: Route,
  signature: object,
  place: Place,
  value: string,
): string {
  const wrap = signatureWrapperAt(place, signature, route.contract.signature.terms.environment);
  return withContractCode(scope, route, wrap, [value]);
}

/**
 * The code of a call of `callable`, with the call's contract and then `values`. V8 inlines only so
 * much code into one caller, and counts what never runs too, so a constant contract is bound.
 */
export function withContractCode(
  scope: Scope,
  { contract, isShared }: Route,
  callable: (contract: Contract, ...values: never[]) => unknown,
  values: readonly string[],
): string {
  if (isShared) return `${scope.add(callable)}(${['contract', ...values].join()})`;
  return `${scope.add(callable.bind(undefined, contract))}(${values.join()})`;
}
