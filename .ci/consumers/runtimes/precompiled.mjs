import '../validators.mjs';
import cases from '../shared/calls.mjs';
import { finish } from './finish.cjs';

await finish('precompiled', cases);
