const { expect } = require('chai');
const typescript = require('typescript');
const { allCases, caseNamed, cases } = require('./compiler');

const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = typescript.TypeFormatFlags;

function* nodesIn(node) {
  yield node;
  for (const child of node.getChildren()) yield* nodesIn(child);
}

/** What an editor shows for each variable and parameter of a file. */
function hoversIn(file) {
  const checker = allCases().getTypeChecker();
  return [...nodesIn(allCases().getSourceFile(file))]
    .filter((node) => typescript.isVariableDeclaration(node) || typescript.isParameter(node))
    .map((node) => ({
      name: node.name.getText(),
      text: checker.typeToString(
        checker.getTypeAtLocation(node.name),
        undefined,
        NoTruncation | UseAliasDefinedOutsideCurrentScope,
      ),
    }));
}

const hoverOn = (file, name) => hoversIn(caseNamed(file)).find((hover) => hover.name === name).text;

function entryExports(extension) {
  const checker = allCases().getTypeChecker();
  const entry = allCases()
    .getSourceFiles()
    .find(
      ({ fileName }) =>
        fileName.endsWith(`/dist/index.${extension}`) && !fileName.includes('/node_modules/'),
    );
  const module = checker.getSymbolAtLocation(entry);
  return checker.getExportsOfModule(module).filter(({ name }) => name !== 'default');
}

describe('hovers', () => {
  it("show the body's parameter names and flat types", () => {
    expect(hoverOn('placement.ts', 'left')).to.equal(
      '(text: string, count?: number | undefined, flag?: boolean | undefined) => void',
    );
    expect(hoverOn('body.ts', 'bag')).to.equal(
      '(options?: { retries?: number | undefined; } | undefined) => void',
    );
    expect(hoverOn('placement.ts', 'annotated')).to.equal(
      '((to: number) => void) & ((from: string | undefined, to: number) => void)',
    );
    expect(hoverOn('modes.ts', 'described')).to.equal(
      '((path: string, done: (error: Error | null, value: Date) => void) => void) & { __promisify__: (path: string) => Promise<Date>; }',
    );
  });

  it('keep the name of an interface, and so its comments', () => {
    const hovers = ['exact', 'several', 'unfilled', 'filled', 'partly', 'wider'].map((name) =>
      hoverOn('callers.ts', name),
    );
    expect(hovers).to.eql([
      '(at: Point) => void',
      '(all: readonly Point[]) => void',
      '(options?: Retries | undefined) => void',
      '(options?: Partial<Filled> | undefined) => void',
      '(options: Omit<Connection, "retries"> & Partial<Pick<Connection, "retries">>) => void',
      '(options: Vague & { mode: "a" | "b"; }) => void',
    ]);
  });

  it("show a generic body's type parameters", () => {
    expect(hoverOn('generics.ts', 'take')).to.equal(
      '<Item>(items: Item[], count?: number | undefined) => Item[]',
    );
  });

  it('name no type that the package keeps to itself', () => {
    const exported = entryExports('d.ts').map(({ name }) => name);
    const internal = allCases()
      .getSourceFiles()
      .filter(
        ({ fileName }) => fileName.includes('/dist/types/') && !fileName.includes('/node_modules/'),
      )
      .flatMap(({ statements }) => statements.flatMap(({ name }) => name?.text ?? []))
      .filter((name) => !exported.includes(name));
    const mention = new RegExp(`(?<![\\w"])(?:NoInfer|${internal.join('|')})(?![\\w"])`);
    expect(internal).to.include('Wrapper');
    expect(cases.flatMap(hoversIn).filter(({ text }) => mention.test(text))).to.eql([]);
  });

  for (const [extension, syntax] of [
    ['d.ts', 'require'],
    ['d.mts', 'import'],
  ]) {
    it(`show an example for each function under ${syntax}`, () => {
      const checker = allCases().getTypeChecker();
      const signatures = entryExports(extension)
        .filter(({ flags }) => flags & typescript.SymbolFlags.Variable)
        .flatMap((symbol) =>
          checker
            .getTypeOfSymbol(symbol)
            .getCallSignatures()
            .map((signature) => ({ symbol, signature })),
        );
      const bare = signatures.filter(
        ({ signature }) => !signature.getJsDocTags().some(({ name }) => name === 'example'),
      );
      expect(signatures).to.have.length.above(15);
      expect(bare.map(({ symbol }) => symbol.name)).to.eql([]);
    });
  }

  it('offer the same names under require and import, and each one that the package has', () => {
    const namesIn = (extension) => entryExports(extension).map(({ name }) => name);
    expect(namesIn('d.mts')).to.have.members(namesIn('d.ts'));
    expect(namesIn('d.ts')).to.include.members(Object.keys(require('qualify')));
  });
});
