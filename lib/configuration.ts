import type { CallSettings } from './call/report';
import type { SchemaSettings } from './schema/environment';
import { createEnvironment, type Reader } from './schema/reader';

export const DEFAULT_SETTINGS: Readonly<CallSettings & SchemaSettings> = {
  onError: undefined,
  enforce: true,
  disabled: false,
  showValues: false,
  codegen: true,
  makeError: undefined,
  formats: new Map(),
  strictSchema: true,
  ajv: undefined,
};

/** One qualify's settings and names, which its strict view shares. `settings.ts` changes them. */
export class Configuration {
  /** Wrappers keep this object, which is how a change reaches those that already exist. */
  readonly settings = { ...DEFAULT_SETTINGS };
  environment: Reader = createEnvironment(DEFAULT_SETTINGS, this.settings);
}
