import assert from 'node:assert/strict';
import fs from 'node:fs';
import { NestFactory } from '@nestjs/core';
import typescript from 'typescript';
import { cases, source } from './application.mjs';

const compilerOptions = {
  target: 'es2022',
  module: 'es2022',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};
const built = new URL('built.mjs', import.meta.url);
fs.writeFileSync(built, typescript.transpileModule(source, { compilerOptions }).outputText);
const { Application } = await import(built);

const application = await NestFactory.create(Application, { logger: ['error'] });
await application.listen(0, '127.0.0.1');
const { port } = application.getHttpServer().address();

async function get(path, role = 'owner') {
  const response = await fetch(`http://127.0.0.1:${port}/${path}`, { headers: { role } });
  return [response.status, await response.json()];
}

try {
  for (const [index, [ofClass, ofMethod]] of cases.entries()) {
    const path = `case-${index}`;
    const injections = [['noon', 'hello', 'UTC'], 'hello', 'UTC'];
    const decorators = `${ofClass} class { ${ofMethod} method }`;
    assert.deepEqual(
      {
        decorators,
        stranger: (await get(`${path}/7`, 'guest'))[0],
        owner: await get(`${path}/7`),
        badArgument: await get(`${path}/0`),
        brokenRule: await get(`${path}/7?change=-1`),
      },
      {
        decorators,
        stranger: 403,
        owner: [202, { id: 7, injections }],
        badArgument: [422, { code: 'ERR_QUALIFY_ARGUMENT' }],
        brokenRule: ofClass.includes('@invariant')
          ? [422, { code: 'ERR_QUALIFY_INVARIANT' }]
          : [202, { id: 7, injections }],
      },
    );
  }
  console.log(`Guards, routes and injection hold in ${cases.length} orders of decorators.`);
} finally {
  await application.close();
}
