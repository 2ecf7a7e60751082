import type { Engine } from './engine';
import { engines } from './instance';
import { wrongForm } from './signature/option-forms';
import type { Qualify } from './types/qualify';

/** Reads the option `instance` of the other entries. */
export function engineOf(instance: unknown): Engine {
  const engine = engines.get((Object(instance) as Qualify).create);
  if (engine) return engine;
  throw wrongForm('what instance() of this copy of qualify returned', instance);
}
