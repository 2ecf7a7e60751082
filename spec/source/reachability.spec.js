const { expect } = require('chai');
const typescript = require('typescript');
const { useProject } = require('../tools/project');
const { instrument } = require('./transforming');

const BODIES = [
  'if (a) return 1; else return 2;',
  'return 1; function later() {} type Later = 1; var unset;',
  '{ throw a; }',
  'for (;;) if (a) return 1;',
  'while (true) { for (;;) break; if (a) return 1; }',
  'out: for (;;) { for (;;) if (a) break out; } return 1;',
  'switch (a) { case true: return 1; default: return 2; }',
  'switch (a) { case true: return 1; case false: return 2; }',
  'if (a) return 1; fail();',
  'try { return 1; } catch { return 2; }',
  'try { return 1; } catch { fail(); }',
  'try { a = !a; } finally { return 1; }',
  'if (a) { try { return 1; } finally { a = !a; } } return 2;',
  'if (a) { try { switch (+a) { default: return 1; } } catch (error) { throw error; } } return 2;',
  'if (a) { try { out: while (true) { if (+a) return 1; continue out; } } finally {} } return 2;',
  'try { if (a) return 1; } finally { a = !a; } return 2;',
];

const INFERRED = [
  'if (a) return 1;',
  'try { return 1; } catch { a = !a; }',
  'if (a) return 1; const last = a;',
];

describe('instrumented TypeScript', () => {
  const project = useProject();

  function errorsIn(text) {
    const program = typescript.createProgram([project.write('a.ts', text)], {
      allowUnreachableCode: false,
      allowUnusedLabels: false,
      strict: true,
      module: typescript.ModuleKind.Node20,
      lib: ['lib.es2022.d.ts'],
      skipLibCheck: true,
      types: [],
    });
    return program.getSemanticDiagnostics().map(({ start, messageText }) => {
      const line = text.split('\n')[text.slice(0, start).split('\n').length - 1];
      return `${typescript.flattenDiagnosticMessageText(messageText, ' ')} ${line}`;
    });
  }

  it('has no unreachable code, and keeps the types of its results', () => {
    const declare = (name, type, body) =>
      `function ${name}(a: boolean)${type} { Contract.guaranteesNumber(); ${body} }`;
    const source = [
      "import Contract from 'qualify/statements';",
      'declare function fail(): never;',
      ...BODIES.map((body, index) => declare(`declared${index}`, ': number', body)),
      ...[...BODIES, ...INFERRED].flatMap((body, index) => [
        declare(`inferred${index}`, '', body.replace('throw a', 'return 1')),
        INFERRED.includes(body) ? '// @ts-expect-error -- the result may be undefined' : '',
        `inferred${index}(true).toFixed();`,
      ]),
    ].join('\n');
    expect(errorsIn(source)).to.eql([]);
    expect(errorsIn(instrument(source, 'a.ts'))).to.eql([]);
  });
});
