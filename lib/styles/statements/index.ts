import { Frame } from './frame';
import { instrument } from './instrument';
import { contract } from './statements';
import type * as types from './types';

function frame(functionName: string): Frame {
  return new Frame(functionName);
}

/** Contracts as statements in a function's body, in the style of jsContract. */
const Contract = Object.assign(contract, {
  instrument,
  frame,
  Contract: contract,
}) as unknown as types.Contract;

declare namespace Contract {
  export type Statements = types.Statements;
}

export = Contract;
