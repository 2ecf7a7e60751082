// The part of the root entry that `create` needs. A bundle that imports no more leaves the rest out.
import { creatorOf } from './create';
import { Engine } from './engine';

export { QualifyError } from './errors/qualify-error';
export { optional, required } from './schema/kinds/presence';

/** The state that the root entry and every style share. */
export const engine: Engine = new Engine();

export const create = creatorOf(engine);
