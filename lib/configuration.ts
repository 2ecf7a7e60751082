import type { CallSettings } from './call/report';
import { createEnvironment, type Reader } from './schema/reader';
import { type AllSettings, changed, DEFAULT_CALL_SETTINGS, DEFAULT_SETTINGS } from './settings';
import { generation } from './support/generation';

/** One qualify's settings and names, which its strict view shares. */
export class Configuration {
  #all: AllSettings = DEFAULT_SETTINGS;
  /** Wrappers keep this object, which is how a change reaches those that already exist. */
  readonly settings: CallSettings = { ...DEFAULT_CALL_SETTINGS };
  environment: Reader = createEnvironment(DEFAULT_SETTINGS, this.settings);

  /** @param isRoot Only the root's `codegen` reaches every other engine. */
  constructor(private readonly isRoot = false) {}

  /** Throws a `DefinitionFailure`, and then changes nothing. */
  change(settings: unknown): void {
    const before = this.#all;
    const { formats, strictSchema, ajv, ...live } = (this.#all = changed(before, settings));
    Object.assign(this.settings, live);
    if (this.isRoot && live.codegen !== before.codegen) generation.enabled = live.codegen;
    if (formats === before.formats && strictSchema === before.strictSchema && ajv === before.ajv)
      return;
    this.environment = createEnvironment({ formats, strictSchema, ajv }, this.environment);
  }
}
