import type { Edits } from './edits';
import { ANNOTATIONS, STATEMENTS } from './imports';
import { removeStatement } from './remove-statement';
import { addTo, type Analysis } from './analysis';
import { contains, type Node, type NodeOf, type Span } from './syntax';
import { type NodePath, walk } from './walk';

/** What a declaration binds and where from, if it has the shape of an import. */
function partsOf(node: Node): { targets: Node[]; source: Node } | undefined {
  if (node.type === 'ImportDeclaration') {
    return { targets: node.specifiers.map(({ local }) => local), source: node };
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return { targets: [node.id], source: node.moduleReference };
  }
  const [only, another] = node.type === 'VariableDeclaration' ? node.declarations : [];
  return only?.init && !another ? { targets: [only.id], source: only.init } : undefined;
}

function namesBoundBy(target: Node): string[] {
  return [...walk(target)].flatMap(({ node, parent }) => {
    const isKey = parent?.node.type === 'Property' && parent.node.value !== node;
    return node.type === 'Identifier' && !isKey ? [node.name] : [];
  });
}

/** Where each name is still written once the edits are made. */
function remainingUses({ identifiers }: Analysis, edits: readonly Span[]): Map<string, Span[]> {
  const uses = new Map<string, Span[]>();
  let index = 0;
  for (const { node } of identifiers.toSorted((one, other) => one.node.start - other.node.start)) {
    let edit;
    while ((edit = edits[index]) && edit.end <= node.start) index++;
    if (!edit || !contains(edit, node)) addTo(uses, node.name, node);
  }
  return uses;
}

/** Whether the program uses CommonJS's `module` or `exports`, and not a variable of that name. */
function usesCommonJs({ identifiers, variables }: Analysis): boolean {
  return identifiers.some((path) => {
    const { node, parent } = path;
    const isObject = parent?.node.type === 'MemberExpression' && parent.node.object === node;
    return isObject && /^(?:module|exports)$/.test(node.name) && !variables.find(node.name, path);
  });
}

/** Removes the imports that stripping has left unused, so that a bundle can do without qualify. */
export function stripImports(analysis: Analysis, edits: Edits): void {
  const made = edits.inOrder();
  if (made.length === 0) return;
  const uses = remainingUses(analysis, made);
  const program = analysis.program as NodePath<NodeOf<'Program'>>;
  const unused = new Map<Node, NodePath>();
  program.node.body.forEach((node, index) => {
    const path = { node, parent: program, index, scope: program };
    const parts = partsOf(node);
    const [entry] = (parts && analysis.imports.originOf(parts.source, path))?.split('.') ?? [];
    if (!parts || (entry !== STATEMENTS && entry !== ANNOTATIONS)) return;
    const isUsed = (name: string) => uses.get(name)?.some((use) => !contains(node, use));
    if (!parts.targets.flatMap(namesBoundBy).some(isUsed)) unused.set(node, path);
  });
  let isModule = program.node.body.some(
    (node) => /^(?:Import|Export|TSExportAssignment)/.test(node.type) && !unused.has(node),
  );
  for (const [node, path] of unused) {
    // A file with no `import` or `export` left would be read as a script, which is not strict. A
    // bundler takes `module.exports` beside an `import` but not beside an `export`, so there the
    // import stays.
    if (node.type !== 'ImportDeclaration' || isModule) removeStatement(analysis.tree, edits, path);
    else if (!usesCommonJs(analysis)) edits.replace(node, 'export {};');
    isModule ||= node.type === 'ImportDeclaration';
  }
}
