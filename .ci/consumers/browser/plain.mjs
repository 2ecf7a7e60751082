import cases from '../shared/calls.mjs';
import { report } from './report.mjs';

await report(cases);
