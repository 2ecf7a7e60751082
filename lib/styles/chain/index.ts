import { defining } from '../../errors/definition-failure';
import { valueTypeNamed } from '../core';
import { withParameters, withResult } from './chaining';
import { installMethods } from './install';
import { addType, setType, testNamed } from './type-table';
import type * as types from './types';

function expects(body: unknown, types: unknown): unknown {
  return withParameters(body, types, expects);
}

function returns(body: unknown, type: unknown): unknown {
  return withResult(body, type, returns);
}

function install(): () => void {
  return defining('install()', install, installMethods);
}

function set(name: string, type: unknown): void {
  defining('Types.set()', set, () => {
    setType(name, type);
  });
}

function add(name: string, type: unknown): void {
  defining('Types.add()', add, () => {
    addType(name, type);
  });
}

const Validator = {
  isNumber: valueTypeNamed('number').test,
  isFloat: valueTypeNamed('number').test,
  isInteger: valueTypeNamed('integer').test,
  isString: valueTypeNamed('string').test,
  isFunction: valueTypeNamed('function').test,
  isArray: valueTypeNamed('array').test,
  isDate: valueTypeNamed('date').test,
};

/** Contracts as chained calls, in the style of Undertake.js. */
const chain = {
  expects,
  returns,
  install,
  Types: { set, add, get: testNamed },
  Validator,
} as types.Chain;

declare namespace chain {
  export type Chainable = types.Chainable;
  export type Shape = types.Shape;
  export type Type = types.Type;
}

export = chain;
