// Writes the application as TypeScript, since the order of decorators is a matter of source text.

function orders(decorators) {
  if (decorators.length < 2) return decorators;
  return decorators.flatMap((first, index) =>
    orders(decorators.toSpliced(index, 1)).map((others) => `${first} ${others}`),
  );
}

const CHECK_CLASS = `@create({ validate: ['object', 'string'] })`;
const CHECK_METHOD = `@create({ validate: [{ type: 'integer', minimum: 1 }, 'string?'] })`;
const INVARIANT = `@invariant((self) => self.count >= 0)`;
const GUARD = ['@UseGuards(RoleGuard)', `@SetMetadata('role', 'owner')`];

const HEAD = `
import 'reflect-metadata';
import {
  Catch, Controller, Get, HttpCode, Inject, Injectable, Module, Optional, Param, ParseIntPipe,
  Query, Scope, SetMetadata, UseGuards,
} from '@nestjs/common';
import { APP_FILTER, Reflector } from '@nestjs/core';
import { create, invariant, QualifyError } from 'qualify';

@Injectable() class Clock { now = 'noon'; }

@Injectable() @create({ validate: [Reflector] })
class RoleGuard {
  constructor(private reflector: Reflector) {}
  @create({ returns: 'boolean' })
  canActivate(context) {
    const role = this.reflector.getAllAndOverride('role', [context.getHandler(), context.getClass()]);
    return role === undefined || context.switchToHttp().getRequest().headers.role === role;
  }
}

@Catch(QualifyError)
class FailureFilter {
  catch({ code }, host) { host.switchToHttp().getResponse().status(422).json({ code }); }
}`;

/** Each kind of injection: by type, by token, of what may be absent, and into a property. */
const injected = (type) => `
  count = 0;
  @Inject('zone') zone;
  constructor(
    public source: ${type},
    @Inject('greeting') public greeting,
    @Optional() @Inject('absent') public absent,
  ) {}
  get injections() { return [this.source.injections ?? this.source.now, this.greeting, this.zone]; }`;

const services = orders(['@Injectable()', CHECK_CLASS, INVARIANT]).map(
  (order, index) => `${order} class Service${index} { ${injected('Clock')} }`,
);

function controller(ofClass, ofMethod, index) {
  return `${ofClass.replace('PATH', `'case-${index}'`)}
  class Controller${index} {
    ${injected(`Service${index % services.length}`)}
    ${ofMethod}
    take(@Param('id', ParseIntPipe) id: number, @Query('change') change: string) {
      this.count = Number(change ?? 0);
      return { id, injections: this.injections };
    }
  }`;
}

const ROUTE = `@Get(':id') @HttpCode(202)`;
const CONTROLLERS = ['@Controller(PATH)', '@Controller({ path: PATH, scope: Scope.REQUEST })'];

/** The decorators of each controller and of its one method. Each has the guard in one place. */
export const cases = [
  ...CONTROLLERS.flatMap((own) => [
    ...orders([own, ...GUARD, CHECK_CLASS, INVARIANT]),
    ...orders([own, ...GUARD, CHECK_CLASS]),
    ...orders([own, ...GUARD, INVARIANT]),
  ]).map((ofClass) => [ofClass, `${ROUTE} ${CHECK_METHOD}`]),
  ...['', CHECK_CLASS, INVARIANT, ...orders([CHECK_CLASS, INVARIANT])].flatMap((checks) =>
    orders([ROUTE, ...GUARD, CHECK_METHOD]).map((order) => [`${CONTROLLERS[0]} ${checks}`, order]),
  ),
];

export const source = `${HEAD}
${services.join('\n')}
${cases.map(([ofClass, ofMethod], index) => controller(ofClass, ofMethod, index)).join('\n')}

@Module({
  controllers: [${cases.map((_, index) => `Controller${index}`)}],
  providers: [
    Clock,
    ${services.map((_, index) => `Service${index}`)},
    { provide: 'greeting', useValue: 'hello' },
    { provide: 'zone', useValue: 'UTC' },
    { provide: APP_FILTER, useClass: FailureFilter },
  ],
})
export class Application {}`;
