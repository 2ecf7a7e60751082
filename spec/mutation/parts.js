const judges = (...names) => names.map((name) => `spec/schema/json/judges/${name}.spec.js`);

/**
 * The parts to mutate, each with the specs that must notice, the slowest last. `skips` matches
 * the titles that take long or are about another part. `runs` is the size of a property test.
 * The judges' tests of agreement take seconds for each mutant, so examples stand in for them.
 *
 * Stryker runs many mutants in one process. So a judge's specs make their own environment in each
 * test: one that is kept would hold the code that an earlier mutant wrote.
 */
module.exports = {
  generated: {
    files: 'lib/call/{generated/*,passed-function,deferred-wrapper}.ts',
    specs: [
      'spec/call/{generated,path-taken}.internal.spec.js',
      'spec/call/modes/*.spec.js',
      'spec/call/!(paths).spec.js',
      'spec/errors/{finding-the-fault,make-error}.spec.js',
      'spec/signature/{placement,last}.spec.js',
      'spec/contracts/{union,invariant,metadata}.spec.js',
      'spec/call/paths.spec.js',
    ],
    skips: /plain path\)|\d,000|callback that is handed on|Node's own|60 slots|or owner alive/,
    runs: 100,
  },
  inline: {
    files: 'lib/schema/json/inline/*.ts',
    specs: judges('examples.internal', 'inline.internal', 'hot'),
    skips:
      /Ajv's test|closures|examples of|later or in another realm|number of steps|shares the compiled/,
    runs: 20,
  },
  closures: {
    files: 'lib/schema/json/closure-test.ts',
    specs: judges('examples.internal'),
    skips: /inline test|examples of|Ajv's test/,
    runs: 20,
  },
  ajv: {
    files: 'lib/schema/json/ajv/*.ts',
    specs: judges('examples.internal', 'hot'),
    skips: /inline test|closures|examples of|number of steps|gives the same errors/,
    runs: 20,
  },
};
