import { asksNothing, type Code, statements, toStatements } from './code';
import { forFamily, type Target } from './target';

export function writeItems(target: Target): Code {
  const { node, variable, writer } = target;
  const [index, item] = [writer.variable(), writer.variable()];
  const block = (head: string, at: string, code: Code): string =>
    asksNothing(code)
      ? ''
      : `${head} {\nconst ${item} = ${variable}[${at}];\n${toStatements(code)}\n}`;
  const tuple = node.prefixItems.map((part, at) =>
    block(`if (${variable}.length > ${at})`, String(at), writer.write(part, item)),
  );
  const loop = `for (let ${index} = ${tuple.length}; ${index} < ${variable}.length; ${index}++)`;
  const others = block(loop, index, writer.writeInLoop(node.items, item));
  return forFamily('array', target, statements(...tuple, others));
}
