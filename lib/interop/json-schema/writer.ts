import { definitionFailureAt } from '../../schema/json/graph/linker';
import type { Constraint, Node } from '../../schema/json/graph/node';
import { asksOnlyFor, conjunctsOf } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { IS_GIVEN } from '../../schema/json/keywords/assertion';
import { TARGETS } from '../../schema/standard-graph';
import { annotationsOf } from './annotations';
import { applicatorsOf, type Parts } from './applicators';
import { translate } from './assertions';
import { definitionNames } from './definitions';
import { Gap, isEmpty, joined, type Keywords, type Written } from './keywords';
import { Survey, type WritingOptions } from './survey';

const OF_AN_ALIAS = new Set<Constraint>([
  'skipsUndefined',
  'typeChecks',
  'sizeLimits',
  'references',
]);

/** Writes graphs as the parts of one standard JSON Schema. What it cannot say is a `DefinitionFailure`. */
export class Writer implements Parts {
  readonly survey: Survey;
  readonly countsItems: boolean;
  readonly #container: string;
  readonly #names: Map<Node, string>;
  readonly #definitions = new Map<string, Written>();
  /** The named nodes that have been referred to. They wait, so that a long chain needs no stack. */
  readonly #waiting = new Set<Node>();

  constructor(roots: readonly Node[], options: WritingOptions) {
    this.survey = new Survey(roots, options);
    this.#container = options.target === 'draft-07' ? 'definitions' : '$defs';
    this.#names = definitionNames(roots, this.survey.partsOf);
    const nodes = roots.flatMap((root) => reach(root, this.survey.partsOf));
    this.countsItems = nodes.some(({ unevaluatedItems }) => unevaluatedItems);
  }

  readonly write = (node: Node): Written => {
    const name = this.#names.get(node);
    if (name === undefined) return this.#writeOut(node);
    if (!this.#definitions.has(name)) this.#waiting.add(node);
    return { $ref: `#/${this.#container}/${name}` };
  };

  /** Writes a root that will stand inside the result. */
  writePart(root: Node): Written {
    return this.#withDefinitions(this.write(root));
  }

  /**
   * Writes a root that will be the top. Readers look for `type` there, so a name is followed. A
   * recursive one is among the definitions too, since Fastify cannot follow `#`.
   */
  writeTop(root: Node): Written {
    let top = root;
    for (let next = this.#aliased(top); next; next = this.#aliased(top)) top = next;
    return this.#withDefinitions(this.#writeOut(top));
  }

  /** The whole result, with its `$schema` and its definitions. */
  finish(top: Written): Keywords {
    const definitions = Object.fromEntries(this.#definitions);
    const container = this.#definitions.size > 0 ? { [this.#container]: definitions } : {};
    const $schema = TARGETS[this.survey.options.target];
    return { $schema, ...this.beside(top, container, true) };
  }

  /** A schema with keywords that rule nothing out. Draft 07 ignores all that is beside a `$ref`. */
  beside(written: Written, others: Keywords, isTop = false): Keywords {
    if (written === false) return { not: {}, ...others };
    const hides = this.survey.options.target === 'draft-07' && '$ref' in written;
    return hides && (isTop || !isEmpty(others))
      ? { allOf: [written], ...others }
      : { ...written, ...others };
  }

  #withDefinitions(written: Written): Written {
    for (const node of this.#waiting) {
      const name = this.#names.get(node) as string;
      this.#definitions.set(name, false).set(name, this.#writeOut(node));
    }
    this.#waiting.clear();
    return written;
  }

  #aliased(node: Node): Node | undefined {
    if (this.survey.gapIn(node)) return undefined;
    const isAlias =
      asksOnlyFor(node, OF_AN_ALIAS) &&
      node.references.length === 1 &&
      node.typeChecks.every(({ test }) => test === IS_GIVEN.test) &&
      isEmpty(annotationsOf(node));
    return isAlias ? node.references[0] : this.survey.graphBehind(node);
  }

  #writeOut(node: Node): Written {
    this.#refuseGap(node);
    const own = [...node.typeChecks, ...node.assertions].map((one) => translate(one, node));
    if (own.includes(false)) return false;
    const said = own.filter((one): one is Keywords => !(one instanceof Gap));
    const groups = [...said, ...applicatorsOf(node, this)].filter((group) => !isEmpty(group));
    const graph = this.survey.graphBehind(node);
    const conjuncts = (graph ? [graph] : conjunctsOf(node)).map(this.write);
    const asking = conjuncts.filter((conjunct) => !isEmpty(conjunct));
    const [sole] = groups.length === 0 && asking.length === 1 ? asking : [];
    return this.beside(sole ?? joined(groups, asking), annotationsOf(node));
  }

  #refuseGap(node: Node): void {
    const gap = this.survey.gapIn(node);
    if (!gap || this.survey.options.isLenient) return;
    const cure = "pass unrepresentable: 'any' to leave that out";
    const { target } = this.survey.options;
    throw definitionFailureAt(
      node.location,
      `${gap.what}, which JSON Schema ${target} cannot say; ${cure}`,
    );
  }
}

/** One graph as a whole JSON Schema. */
export function writeJsonSchema(root: Node, options: WritingOptions): Keywords {
  const writer = new Writer([root], options);
  return writer.finish(writer.writeTop(root));
}
