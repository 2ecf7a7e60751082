import { QualifyError } from '../../errors/qualify-error';
import { isRecord, validators } from '../core';
import { lenientEngine } from './lenient';
import type { Validation } from './types';
import { BAD_SCHEMA, toProblems } from './wording';

export function validate(value: unknown, schema?: unknown): Validation {
  if (schema === undefined) return { valid: true, errors: [] };
  if (!isRecord(schema)) return { valid: false, errors: [{ message: BAD_SCHEMA }] };
  try {
    const { valid, errors } = validators(lenientEngine()).validate(value, schema);
    return { valid, errors: valid ? [] : toProblems(errors, value, schema) };
  } catch (thrown) {
    if (!(thrown instanceof QualifyError) || thrown.code !== 'ERR_QUALIFY_DEFINITION') throw thrown;
    return { valid: false, errors: [{ message: BAD_SCHEMA, reason: thrown.message }] };
  }
}
