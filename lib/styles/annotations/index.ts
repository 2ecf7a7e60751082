import { defining } from '../../errors/definition-failure';
import { QualifyError } from '../../errors/qualify-error';
import { contract } from './contract';
import { hasAnnotation, hasContract, registerAll } from './registry';
import { union } from './union';
import type * as types from './types';

function register(first: unknown, second?: unknown): void {
  defining('register()', register, () => {
    registerAll(first, second);
  });
}

/** Contracts as comments on a function's parameters, in the style of Ad Idem. */
const annotations = {
  contract,
  union,
  register,
  hasContract,
  hasAnnotation,
  ContractError: QualifyError,
} as types.Annotations;

declare namespace annotations {
  export type AnnotationList = types.AnnotationList;
  export type AnnotationTable = types.AnnotationTable;
  export type ContractError = QualifyError;
}

export = annotations;
