import { _ } from 'ajv/dist/compile/codegen';
import { keyword } from '../writer';

/** The items of a tuple, and those after them, in any draft. */
export const items = keyword(
  'items',
  ({ prefix, others, seesPastTheEnd }, writer) => {
    const { code, data: array } = writer;
    prefix.forEach((schema, index) => {
      const key = _`${index}`;
      code.if(seesPastTheEnd ? writer.hasRoom : _`${array}.length > ${key}`, () => {
        writer.noteEvaluated(key);
        writer.apply(schema, { into: { key, data: code.const('data', _`${array}[${key}]`) } });
      });
    });
    if (!others) return;
    writer.noteEvaluated(_`true`);
    writer.forEachItem(prefix.length, (into) => {
      writer.apply(others, { into });
    });
  },
  'array',
);
