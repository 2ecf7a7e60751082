/* eslint-disable @typescript-eslint/no-require-imports -- a program whose calls all pass, and have no defaults, starts sooner without these */
import type * as Fillers from './defaults/filler';
import type * as Validators from './running/validator';

export const fillerOf: typeof Fillers.fillerOf = (root) =>
  (require('./defaults/filler') as typeof Fillers).fillerOf(root);

export const validatorOf: typeof Validators.validatorOf = (node, isArgumentList) =>
  (require('./running/validator') as typeof Validators).validatorOf(node, isArgumentList);
