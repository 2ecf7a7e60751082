// What a body or a decorated member must be, and what the compiler is told where it is not.
import type { MayFit } from '../compare';
import type { Callable, IsOverloaded } from '../helpers';
import type { AgreedBody } from './annotations';
import type { BodyParameters, DescribedBody, BodyHint } from './body';
import type { Mismatches } from './body-mismatch';
import type { ImplementsGeneric } from './declared';
import type { DeclaredHint } from './declared-hint';
import type { NeedsGenericSignature } from './generic';
import type { HidesResult } from './hidden-result';
import type { Complaint, Merged } from './mismatch';
import type { Returnable } from './result';
import type { HasUntypedOptions, Terms } from './terms';

type PromiseComplaint = Complaint<'a body that returns a promise needs the type', 'promise'>;

/** `F` where it fits the schemas. Else a type that it is not, and that names the cause. */
type CheckedBody<T extends Terms, F> =
  HidesResult<T, F> extends true
    ? PromiseComplaint
    : F extends DescribedBody<T>
      ? F
      : IsOverloaded<F> extends true
        ? F
        : true extends MayFit<F, AgreedBody<T, F>, T> | MayFit<Mismatches<T, F>, never, T>
          ? F & AgreedBody<T, F>
          : Merged<Mismatches<T, F>>;

/**
 * What the body `F` must be. While its parameters are being typed, `F` is still its constraint and
 * gets a hint. `CanDefer` says that the generic overload follows; a body that needs it is refused.
 */
export type ExpectedBody<T extends Terms, F, Declared = unknown, CanDefer = false> =
  HasUntypedOptions<T> extends true
    ? F & (Callable | (unknown extends Declared ? (...args: unknown[]) => unknown : Declared))
    : Callable extends F
      ? Callable | (unknown extends Declared ? BodyHint<T> : DeclaredHint<T, Declared>)
      : [unknown extends Declared ? false : ImplementsGeneric<T, F, Declared>] extends [true]
        ? F
        : [CanDefer, IsOverloaded<Declared>, NeedsGenericSignature<T, F>] extends [
              true,
              false,
              true,
            ]
          ? never
          : CheckedBody<T, F>;

interface Method<T extends Terms> {
  method(...args: BodyParameters<T>): Returnable<T>;
}

/**
 * What a decorated member must be. `ExpectedBody` cannot judge one that mentions `this` or its
 * class's type parameters; the compiler's own rule for methods can.
 */
export type ExpectedMember<T extends Terms, F> =
  HidesResult<T, F> extends true ? PromiseComplaint : ExpectedBody<T, F> | Method<T>['method'];

/** Why a member is no `ExpectedMember`. */
export type MemberComplaint<T extends Terms, F> =
  HidesResult<T, F> extends true
    ? PromiseComplaint
    : MayFit<Mismatches<T, F>, never, T> extends true
      ? Complaint<'the member must be', Method<T>['method']>
      : Merged<Mismatches<T, F>>;
