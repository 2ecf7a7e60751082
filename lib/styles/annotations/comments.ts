import { DefinitionFailure } from '../../errors/definition-failure';
import { annotationsInFunction } from '../../source/read-function';
import { SourceError } from '../../source/source-error';
import type { Callable } from '../../support/values';
import { sourceOf } from '../core';
import { type Annotated, fromList } from './explicit';

export const LOST_COMMENTS_ADVICE =
  'Bundlers, minifiers and tsx remove comments: build with qualify/plugin or `qualify instrument`, ' +
  "or give the annotations before the function, as in ['a', '@number']";

/** The annotations in a function's comments, under any wrappers. A native or bound function shows none. */
export function readComments(body: Callable): Annotated {
  try {
    return fromList(annotationsInFunction(sourceOf(body)) ?? []);
  } catch (thrown) {
    throw thrown instanceof SourceError ? new DefinitionFailure(thrown.message) : thrown;
  }
}

/** Whether qualify's own comments are gone, and so probably those of the program around it. */
export function wasBundled(): boolean {
  return !String((value: unknown /*@canary*/) => value).includes('@canary');
}
