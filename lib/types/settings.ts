import type { QualifyError } from '../errors/qualify-error';

/** The settings that one function can also have for itself, as options of `create`. */
export interface FailureSettings {
  /** Sees each failure first, to log or count it. What it throws is routed in the failure's place. */
  readonly onError?: ((error: QualifyError) => unknown) | undefined;
  /** `false` lets the call go on after a failure, for trying contracts on a live system. */
  readonly enforce?: boolean | undefined;
  /** `true` skips the checks. Placement, defaults and the mode stay. */
  readonly disabled?: boolean | undefined;
}

/** What `configure` and `instance` both take. */
export interface Settings extends FailureSettings {
  /** `true` adds the received values, escaped and cut short, to messages. */
  readonly showValues?: boolean | undefined;
  /**
   * `false` never tries to generate code, so that a strict Content-Security-Policy reports nothing.
   * Given to the root's `configure`, it reaches every instance too.
   */
  readonly codegen?: boolean | undefined;
  /** More formats by name, or `false` to check none. */
  readonly formats?:
    Readonly<Record<string, RegExp | ((text: string) => unknown)>> | false | undefined;
  /** `false` ignores unknown keywords and formats. */
  readonly strictSchema?: boolean | undefined;
  /** Your own instance of Ajv 8, which judges the keywords and formats that only it knows. */
  readonly ajv?:
    { compile(schema: never): unknown; getKeyword(keyword: string): unknown } | undefined;
}

/** What `instance` takes. */
export interface InstanceSettings extends Settings {
  /**
   * Returns the error that is routed in a failure's place. `value` is the argument, result or thrown
   * value that failed, and `args` are the arguments as the caller wrote them.
   */
  readonly makeError?:
    ((failure: QualifyError, call: { value: unknown; args: unknown[] }) => unknown) | undefined;
}
