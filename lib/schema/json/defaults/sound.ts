import { toIssues } from '../../../errors/issue';
import { quickTestOf } from '../../quick/quick-test';
import { type Node, partsOf, reach } from '../graph/node';
import { mistakeAt } from '../graph/site';
import { isPresence, isSchemaObject } from '../reading/keywords';
import { validatorOf } from '../running/validator';

function refers({ location: { schema } }: Node): boolean {
  return isSchemaObject(schema) && schema.$ref !== undefined;
}

/** Spares loading Ajv, where the schema would mean the same as a document of its own. */
function passesQuickly(node: Node, value: unknown): boolean {
  const { schema, dialect, resource } = node.location;
  if (typeof schema === 'string' || (isSchemaObject(schema) && isPresence(schema))) {
    return node.references.some((inner) => passesQuickly(inner, value));
  }
  const { root, environment } = resource.document;
  const standsAlone = schema === root.top.schema || (!dialect.uri && !reach(node).some(refers));
  const needsAjv = standsAlone && isSchemaObject(schema) && partsOf(node).length > 0;
  return needsAjv && quickTestOf(schema, environment)?.(value) === true;
}

/** Throws a `Mistake` where a default, with the defaults inside it, fails its own schema. */
export function refuseBadDefault(node: Node, value: unknown): void {
  const verdict = passesQuickly(node, value) ? undefined : validatorOf(node)(value);
  const [issue] = verdict?.kind === 'failed' ? toIssues(verdict.faults, false) : [];
  if (!issue) return;
  const problem = `${issue.property || 'it'} ${issue.message}`;
  throw mistakeAt(node.location, `has a default that fails its own schema: ${problem}`);
}
