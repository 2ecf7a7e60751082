import { all, type Code, conditions, NOTHING } from './code';
import type { Site } from './site';

function writeConditional({ keywords, variable, writer }: Site): Code {
  if (keywords.if === undefined) return NOTHING;
  const [test, then, otherwise] = [keywords.if, keywords.then, keywords.else].map((schema) =>
    writer.writeExpression(schema, variable),
  ) as [string, string, string];
  return conditions(`(${test} ? ${then} : ${otherwise})`);
}

export function writeLogic(site: Site): Code {
  const { keywords, variable, writer } = site;
  const { allOf = [], anyOf, oneOf } = keywords as Record<string, unknown[] | undefined>;
  const verdictOf = (schema: unknown): string => writer.writeExpression(schema, variable);
  const tests = [
    anyOf && `(${['false', ...Array.from(anyOf, verdictOf)].join(' || ')})`,
    oneOf && `${['0', ...Array.from(oneOf, verdictOf)].join(' + ')} === 1`,
    keywords.not === undefined ? undefined : `!${verdictOf(keywords.not)}`,
  ];
  return all([
    conditions(...tests.filter((test) => test !== undefined)),
    writeConditional(site),
    ...allOf.map((schema) => writer.write(schema, variable)),
  ]);
}
