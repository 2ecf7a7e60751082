// Makes the error for a failure: its message, its blame and its stack.
import { type Blame, blameFor, opposite } from '../errors/codes';
import { type Failure, wordFailure } from '../errors/failure';
import { type ErrorDetails, QualifyError } from '../errors/qualify-error';
import { addWrappingFrame, errorAt, errorAtEither } from '../errors/stack';
import { warn } from '../errors/warning';
import { abandon, isThenable } from '../support/promises';
import { isObject } from '../support/values';
import type { AnyContract, FailureOrigin } from './report';

type Construct = (message: string, details: ErrorDetails) => QualifyError;

const newQualifyError: Construct = (message, details) => new QualifyError(message, details);

export function blameOf({ swapsBlame }: AnyContract, { code }: Failure): Blame {
  // A bad definition or an unawaitable check is its author's fault at any depth.
  const swaps = swapsBlame && !/_(?:DEFINITION|ASYNC_CHECK)$/.test(code);
  return swaps ? opposite(blameFor(code)) : blameFor(code);
}

export function errorMaker(
  contract: AnyContract,
  failure: Failure,
  construct = newQualifyError,
): () => QualifyError {
  const { code, cause } = failure;
  const { text, reason, errors } = wordFailure(failure, contract.settings.showValues);
  const blame = blameOf(contract, failure);
  const isOuterCallers = blame === 'caller' && blameFor(code) === 'function';
  const details: ErrorDetails = {
    code,
    blame,
    functionName: contract.functionName,
    errors,
    reason,
    wrapper: contract.outerWrapper ?? contract.wrapper,
    index: isOuterCallers ? contract.outerIndex : failure.index,
    ...(cause === undefined ? undefined : { cause }),
  };
  return () => construct(`${contract.label()}: ${text}`, details);
}

/** Makes an error whose stack starts at the caller's line, and leads to whoever is to blame. */
function errorWithStack<Made extends Error>(
  { contract, entry, resumedAt }: FailureOrigin,
  failure: Failure,
  make: () => Made,
): Made {
  const error = resumedAt ? errorAtEither(entry, resumedAt, make) : errorAt(entry, make);
  // The function's own frame has gone by now, or it never ran.
  const site = blameOf(contract, failure) === 'function' ? contract.wrappedAt : undefined;
  if (site) addWrappingFrame(error, site);
  return error;
}

export function errorFor(
  origin: FailureOrigin,
  failure: Failure,
  construct?: Construct,
): QualifyError {
  return errorWithStack(origin, failure, errorMaker(origin.contract, failure, construct));
}

/** The error that `makeError` gives for a failure, or the failure's own where it gives none. */
export function ownErrorFor(origin: FailureOrigin, failure: Failure, error: QualifyError): unknown {
  const { makeError } = origin.contract.settings;
  const made = makeError?.(error, { value: failure.value, args: [...(origin.given ?? [])] });
  if (isThenable(made)) {
    abandon(made);
    warn('qualify: makeError returned a promise, and must return the error itself');
    return error;
  }
  // A callback would take anything falsy for success.
  if (!made) return error;
  const takesStack =
    made !== error && isObject(made) && 'stack' in made && Object.isExtensible(made);
  return takesStack ? errorWithStack(origin, failure, () => made as Error) : made;
}
