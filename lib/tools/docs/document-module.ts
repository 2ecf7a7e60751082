import { basename } from 'node:path';
import { signatureOf } from '../../contracts/signature-of';
import { oneLine } from '../../errors/text';
import { loadExports } from '../load-exports';
import { blocks, text } from './markdown';
import { sectionOf } from './section';
import { type Description, wrappedExports } from './wrapped-exports';

type Describe = (value: unknown) => Description | undefined;

/**
 * An older copy of qualify does not describe its wrappers to others, so its own `signatureOf` is
 * asked. That is in its file `root`, which every entry loads.
 */
function describeByAnyCopy(): Describe {
  const copies = Object.entries(require.cache)
    .filter(([path]) => /[\\/](?:dist|lib)[\\/]root\.[jt]s$/.test(path))
    .map(([, copy]) => Object(copy?.exports) as { root?: { signatureOf?: Describe } })
    .flatMap(({ root }) => root?.signatureOf ?? []);
  return (value) => signatureOf(value) ?? copies.map((describe) => describe(value)).find(Boolean);
}

/**
 * Loads a module and gives a reference page for its wrapped exports, or their signatures by name.
 * What it throws has a message of one line.
 *
 * @example
 * process.stdout.write(await documentModule('lib/config.js', 'markdown'));
 */
export async function documentModule(file: string, format: 'markdown' | 'json'): Promise<string> {
  const exported = await loadExports(file);
  const found = wrappedExports(exported, describeByAnyCopy());
  if (found.length === 0) {
    throw new Error(`${oneLine(file)}: exports no function that qualify has wrapped`);
  }
  if (format === 'markdown') {
    return `${blocks([`# ${text(basename(file))}`, ...found.map(sectionOf)])}\n`;
  }
  const entries = found.flatMap(({ name, aliases, description }) =>
    [name, ...aliases].map((key) => [key, description]),
  );
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
