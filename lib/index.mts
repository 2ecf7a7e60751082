import qualify from './index.js';

export const {
  create,
  conform,
  validate,
  validateAsync,
  isFunction,
  isObject,
  schema,
  optional,
  required,
  define,
  union,
  invariant,
  obligate,
  signatureOf,
  configure,
  instance,
  QualifyError,
  ObligationError,
} = qualify;

export default qualify;
