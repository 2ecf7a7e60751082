import { QualifyError } from '../../errors/qualify-error';
import { root } from '../core';
import { create } from './create';
import type * as types from './types';
import { validate } from './validate';

/** The interface of qualify 0.0.5, with its messages and its quirks. */
const legacy = {
  create,
  conform: create,
  validate,
  isFunction: (value: unknown): unknown => value && root.isFunction(value),
  isObject: (value: unknown): unknown => value && root.isObject(value),
  QualifyError,
} as types.Legacy;

declare namespace legacy {
  export type Options = types.Options;
  export type Problem = types.Problem;
  export type Validation = types.Validation;
}

export = legacy;
