import { Configuration } from './configuration';
import { Engine } from './engine';
import { interfaceOf } from './instance';
import type { Qualify } from './types/qualify';

/** The state that the root entry and every style share. */
export const engine: Engine = new Engine(new Configuration(true));

export const root: Qualify = interfaceOf(engine);
