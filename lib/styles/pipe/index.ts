import { defining, within } from '../../errors/definition-failure';
import { isCallable } from '../../support/values';
import { callable, flag, InheritingEngine, readRecord, wrongForm } from '../core';
import { Layers } from '../layers';
import { stepsFor } from './steps';
import type * as types from './types';

function compiler(value: unknown): types.Compiler {
  if (isCallable((Object(value) as { compile?: unknown }).compile)) return value as types.Compiler;
  throw wrongForm('an Ajv instance', value);
}

const FORMS = { ajv: compiler, onError: callable, disabled: flag };

/** A string such as `'false'` from the environment must not turn the checks off. */
function disabledFrom(value: unknown): boolean {
  return defining('FunctionSignatures', disabledFrom, () =>
    within(['disabled'], () => flag(value)),
  );
}

class FunctionSignatures {
  static readonly FunctionSignatures = FunctionSignatures;
  readonly #engine = new InheritingEngine();

  constructor(options: unknown = {}) {
    const { ajv, onError, disabled } = defining('FunctionSignatures()', new.target, () =>
      within(['options'], () => readRecord(options, FORMS, 'option')),
    );
    if (onError) Object.assign(this.#engine.settings, { onError, enforce: false });
    if (disabled !== undefined) this.disabled = disabled;
    Object.assign(this, stepsFor(new Layers(this.#engine), ajv));
  }

  get disabled(): boolean {
    return this.#engine.settings.disabled;
  }

  set disabled(value: boolean) {
    this.#engine.settings.disabled = disabledFrom(value);
  }
}

/** Contracts as curried steps, in the style of json-schema-function-signatures. */
const pipe = Object.assign(FunctionSignatures, stepsFor(new Layers())) as unknown as types.Pipe;

type pipe = types.FunctionSignatures;

declare namespace pipe {
  export type FunctionSignatures = types.FunctionSignatures;
  export type Options = types.Options;
  export type Step = types.Step;
}

export = pipe;
