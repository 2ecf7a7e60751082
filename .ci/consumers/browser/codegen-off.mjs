import { configure, create } from 'qualify';
import { modeCases } from '../shared/modes.cjs';
import { report } from './report.mjs';

configure({ codegen: false });

await report(modeCases(create));
