import { create, engine } from './essentials';
import { interfaceOf } from './instance';
import type { Qualify } from './types/qualify';

export { engine };

export const root: Qualify = interfaceOf(engine, create);
