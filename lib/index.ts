import { root } from './root';
import type { Qualify } from './types/qualify';

const qualify: Qualify = root;

export = qualify;
