// Writes the worker that workerd/config.capnp names, bundled as Wrangler would.
import { writeFileSync } from 'node:fs';
import { bundle } from './bundle.mjs';

const { code } = await bundle("export { default } from './workerd/worker.mjs';");
writeFileSync('workerd/bundle.js', code);
