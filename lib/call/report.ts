import type { ErrorCode } from '../errors/codes';
import type { Failure } from '../errors/failure';
import { expectationOf } from '../errors/issue';
import type { QualifyError } from '../errors/qualify-error';
import { type Entry, withoutStack } from '../errors/stack';
import { noteStandIn } from '../errors/stand-ins';
import { warn } from '../errors/warning';
import { isThenable } from '../support/promises';
import type { Callable } from '../support/values';
import { blameOf, errorFor, errorMaker, ownErrorFor } from './error-for';

/** The settings that a call reads as it runs. */
export interface CallSettings {
  onError: Callable | undefined;
  enforce: boolean;
  disabled: boolean;
  showValues: boolean;
  codegen: boolean;
  /** This setting never changes once the instance has been made. */
  makeError: Callable | undefined;
}

/** Whatever failures are reported for: a wrapper, a union, a class with an invariant. */
export interface AnyContract {
  readonly functionName: string;
  readonly settings: CallSettings;
  /** The function was handed to a wrapper as an argument, so its caller is that wrapper's body. */
  readonly swapsBlame: boolean;
  /** The slot of that argument. */
  readonly outerIndex?: number | undefined;
  readonly wrapper?: Callable | undefined;
  /** The wrapper that made this one, for a `signature` or for `util.promisify`. */
  readonly outerWrapper?: Callable | undefined;
  /** The file, line and column at which the function was wrapped. */
  readonly wrappedAt?: string | undefined;
  hasWarned: boolean;
  /** How a message starts, such as `add()`. */
  label(): string;
}

/** Where a failure happens, which decides its error's stack. */
export interface FailureOrigin {
  readonly contract: AnyContract;
  readonly entry: Entry;
  /** The function through which the call went on, once `entry` may have returned. */
  resumedAt?: Entry | undefined;
  /** The arguments as the caller wrote them. They are kept only for `makeError`. */
  readonly given?: readonly unknown[] | undefined;
}

/** The end of a call's checks: `error` goes where the caller looks for it. */
export interface ReportedFailure {
  readonly error: unknown;
  /** Absent where a check threw. */
  readonly failure?: Failure;
}

const NEVER_PASSES: ReadonlySet<ErrorCode> = new Set([
  'ERR_QUALIFY_NO_CALLBACK',
  'ERR_QUALIFY_NO_OVERLOAD',
  'ERR_QUALIFY_DEFINITION',
  'ERR_QUALIFY_OBLIGATION',
]);

/** Calls `onError`. Nobody waits for a promise from it, so its rejection becomes a warning. */
function showToOnError(onError: Callable | undefined, error: QualifyError): void {
  const answer = onError?.(error);
  if (isThenable(answer)) Promise.resolve(answer).catch(warn);
}

/** Shows the error to `onError`, and returns it, or what `onError` threw in its place. */
export function throughOnError({ settings }: AnyContract, error: QualifyError): unknown {
  try {
    showToOnError(settings.onError, error);
    return error;
  } catch (thrown) {
    return thrown;
  }
}

/** Shows the error to `onError`, and returns what the caller is to get for it. */
export function errorToRoute(
  origin: FailureOrigin,
  failure: Failure,
  error: QualifyError,
): unknown {
  let routed: unknown;
  try {
    showToOnError(origin.contract.settings.onError, error);
    routed = ownErrorFor(origin, failure, error);
  } catch (thrown) {
    routed = thrown;
  }
  if (routed !== error) noteStandIn(routed, error);
  return routed;
}

export function warnOnce(contract: Pick<AnyContract, 'hasWarned'>, warning: unknown): void {
  if (contract.hasWarned) return;
  contract.hasWarned = true;
  warn(warning);
}

/**
 * Most of an error's cost is V8's walk over the frames between its making and the caller. So one
 * that nobody has to see at once is made when it is first read, which is after the steps have returned.
 */
export class LazyReportedFailure implements ReportedFailure {
  #error: QualifyError | undefined;

  constructor(
    private readonly origin: FailureOrigin,
    readonly failure: Failure,
  ) {}

  get error(): QualifyError {
    return (this.#error ??= errorFor(this.origin, this.failure));
  }

  /** `proceed` captures the stack itself, so that no frame of ours is on top. */
  errorWithoutStack(): QualifyError {
    return withoutStack(errorMaker(this.origin.contract, this.failure));
  }
}

/** Runs the `errorMessage` functions of a failure. What one throws is routed as a check's throw is. */
export function thrownByWording({ issues }: Failure): ReportedFailure | undefined {
  try {
    issues?.forEach(expectationOf);
    return undefined;
  } catch (error) {
    return { error };
  }
}

/** Reports a failure. Returns nothing where the settings let the call go on. */
export function report(origin: FailureOrigin, failure: Failure): ReportedFailure | undefined {
  const { contract } = origin;
  const { onError, makeError, enforce } = contract.settings;
  const stops = enforce || NEVER_PASSES.has(failure.code);
  if (!stops && !onError && contract.hasWarned) return undefined;
  const thrown = thrownByWording(failure);
  if (thrown) return thrown;
  const canWait =
    !onError && !makeError && !origin.resumedAt && blameOf(contract, failure) === 'caller';
  if (stops && canWait) return new LazyReportedFailure(origin, failure);
  const error = errorFor(origin, failure);
  if (stops) return { error: errorToRoute(origin, failure, error), failure };
  try {
    showToOnError(onError, error);
  } catch (thrown) {
    noteStandIn(thrown, error);
    return { error: thrown, failure };
  }
  if (!onError) warnOnce(contract, error);
  return undefined;
}
