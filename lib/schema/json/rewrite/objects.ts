import { quote } from '../../../errors/text';
import { isObject } from '../../../support/values';
import { asPropertyName, readProperty } from '../../properties';
import { type Report, reporting, REQUIRED } from '../assertions/assertion';
import type { Dependency, Node } from '../graph/node';
import { requiresProperty } from '../graph/presence';
import { wordReasons } from '../running/reasons';
import { missingReport } from './missing';
import type { Member, Rewriter, Rewritten } from './rewritten';

const IS_UNDEFINED = reporting('undefinedProperties', 'must not be undefined', false);

const BAD_NAME: Report = (value, reasons) =>
  reporting('propertyNames', `is not an allowed name${wordReasons(reasons)}`, false)(value, []);

function withMembers(list: readonly Member[], rewriter: Rewriter): Rewritten {
  return list.length > 0 ? { members: { read: rewriter.add(readProperty), list } } : {};
}

function rewriteMembers({ properties, required }: Node, rewriter: Rewriter): Rewritten {
  const listed = new Set(required);
  const list = [...new Set([...properties.keys(), ...listed])].map((key) => {
    const node = properties.get(key);
    const own = node && requiresProperty(node) ? missingReport(node) : undefined;
    const missing = own ?? (listed.has(key) ? REQUIRED : undefined);
    return {
      key: rewriter.add(asPropertyName(key)),
      schema: node && rewriter.below(node),
      missing: missing && rewriter.add(missing),
    };
  });
  return withMembers(list, rewriter);
}

function rewriteKeys(node: Node, rewriter: Rewriter): Rewritten {
  const { additionalProperties: additional, propertyNames: names, patternProperties } = node;
  const looksAtKeys = additional ?? names ?? patternProperties[0];
  if (!looksAtKeys && !node.refusesUndefinedProperties) return {};
  return {
    keys: {
      ifUndefined: node.refusesUndefinedProperties ? rewriter.add(IS_UNDEFINED) : undefined,
      names: names && { schema: rewriter.below(names), report: rewriter.add(BAD_NAME) },
      patterns: patternProperties.map(([pattern, matching]) => ({
        pattern: rewriter.add(pattern),
        schema: rewriter.below(matching),
      })),
      additional: additional && {
        named: rewriter.add(new Set(node.properties.keys())),
        schema: rewriter.below(additional),
      },
    },
  };
}

function rewriteDependency({ keyword, key, names }: Dependency, rewriter: Rewriter): Rewritten {
  const missing = rewriter.add(reporting(keyword, `is required beside ${quote(key)}`, false));
  const list = [...new Set(names)].map((name) => ({ key: rewriter.add(name), missing }));
  return withMembers(list, rewriter);
}

export function rewriteObject(node: Node, rewriter: Rewriter): Rewritten {
  const whenItHas = (key: string, schema: Rewritten): { test: number; schema: Rewritten } => ({
    test: rewriter.add(
      (value: unknown) => isObject(value) && readProperty(value, key) !== undefined,
    ),
    schema,
  });
  const schema = { ...rewriteMembers(node, rewriter), ...rewriteKeys(node, rewriter) };
  const when = [
    ...((schema.members ?? schema.keys) ? [{ test: rewriter.add(isObject), schema }] : []),
    ...node.dependencies.map((one) => whenItHas(one.key, rewriteDependency(one, rewriter))),
    ...node.dependentSchemas.map(([key, dependent]) => whenItHas(key, rewriter.inPlace(dependent))),
  ];
  return when.length > 0 ? { when } : {};
}
