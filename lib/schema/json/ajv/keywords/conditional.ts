import { keyword } from '../writer';

/** Unlike Ajv's, it adds no error of its own, and a lone `if` still evaluates keys. */
export const conditional = keyword('if', ({ test, then, otherwise }, writer) => {
  const forgetEvaluated = writer.markEvaluated();
  writer.code.if(writer.passes(test));
  writer.apply(then);
  writer.code.else();
  forgetEvaluated();
  writer.apply(otherwise);
  writer.code.endIf();
});
