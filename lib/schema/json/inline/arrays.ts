import { all, type Code, when } from './code';
import { forFamily, type Target } from './target';

export function writeItems(target: Target): Code {
  const { node, variable, writer } = target;
  const [index, item] = [writer.variable(), writer.variable()];
  const withItem = (at: string | number, code: Code): Code =>
    code && `const ${item} = ${variable}[${at}];\n${code}`;
  const tuple = node.prefixItems.map((part, at) =>
    when(`${variable}.length > ${at}`, withItem(at, writer.write(part, item))),
  );
  const each = withItem(index, writer.writeInLoop(node.items, item));
  const loop = `for (let ${index} = ${tuple.length}; ${index} < ${variable}.length; ${index}++)`;
  return forFamily('array', target, all([...tuple, each && `${loop} {\n${each}\n}`]));
}
