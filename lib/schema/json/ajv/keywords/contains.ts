import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

/** Ajv's keeps an error for every item that does not match, and a verdict from the last array. */
export const contains = keyword(
  'contains',
  ({ schema, least, most, tooFew, tooMany, evaluates }, writer) => {
    const { code, position } = writer;
    const count = code.let('count', 0);
    const notes = evaluates && position.evaluated;
    const isSettled = _`${count} >= ${named(least)} && ${named(most)} === Infinity`;
    writer.forEachItem(0, (into) => {
      code.if(notes ? _`${isSettled} && !${notes}` : isSettled, () => code.break());
      code.if(writer.passes(schema, { into }), () => {
        code.code(_`${count}++`);
        if (notes) writer.noteEvaluated(into.key);
      });
    });
    code.if(_`${count} < ${named(least)}`);
    writer.fail(named(tooFew));
    code.elseIf(_`${count} > ${named(most)}`);
    writer.fail(named(tooMany));
    code.endIf();
  },
  'array',
);
