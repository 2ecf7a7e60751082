import { create, validate } from 'qualify';
import { caseOf } from '../shared/cases.cjs';
import { FOLDER } from '../shared/modes.cjs';
import { report } from './report.mjs';

const shout = create({ validate: ['string'] }, (text) => text.toUpperCase());

function refusal() {
  try {
    return validate({}, FOLDER);
  } catch ({ code, message }) {
    return [code, message.includes('qualify precompile')];
  }
}

await report([
  caseOf('a type name works', () => shout(5), 'threw ERR_QUALIFY_ARGUMENT type()'),
  caseOf('a JSON Schema is refused', refusal, 'returned ["ERR_QUALIFY_DEFINITION",true]'),
]);
