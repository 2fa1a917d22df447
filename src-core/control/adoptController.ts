import { InputError } from '../input/InputError.ts';
import { ownCodeError, runOwnCode } from '../input/ownCode.ts';
import { controllerProblem, type ControlContext, type Controller } from './Controller.ts';

/** A controller of the user's own. It needs only `command`. */
export type OwnController = Pick<Controller, 'command'> &
  Partial<Pick<Controller, 'warnings' | 'requestedTorque' | 'close'>>;

/** Builds the user's controller, and makes its mistakes clear errors. The run records `settings` as they are. */
export function adoptController<Settings>(
  create: (context: ControlContext) => OwnController,
  context: ControlContext,
  settings: Settings,
): Controller<Settings> {
  const own = runOwnCode('createController', () => create(context));
  if (typeof own?.command !== 'function')
    throw new InputError('createController must return an object with a method command(input, out)');
  if (own.requestedTorque && own.requestedTorque.length !== 3)
    throw new InputError('the controller’s requestedTorque must have three numbers');
  const replaced = controllerProblem(
    'is not used, because a controller of your own was flown; the run can be repeated only with that code',
  );
  return {
    settings,
    get warnings() {
      return [replaced, ...(own.warnings ?? [])];
    },
    usesField: true,
    requestedTorque: own.requestedTorque,
    command(input, out) {
      try {
        own.command(input, out);
      } catch (error) {
        throw ownCodeError(`the controller, at ${input.t} s,`, error);
      }
      for (let i = 0; i < out.length; i++) {
        if (!Number.isFinite(out[i]))
          throw new InputError(`the controller wrote ${out[i]} to out[${i}] at ${input.t} s`);
      }
    },
    close: () => own.close?.(),
  };
}
