import { goalAt, Reference } from '../guidance/Goal.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import { sliceProbe, scalarProbe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import type { NavigationSolution } from '../navigation/Navigation.ts';
import type { ControlInput, Controller, OnboardMission } from './Controller.ts';

/** Guidance and control. It is built from the mission as it is known on board and from the navigation's solution alone. */
export class FlightSoftware {
  /** Of the believed state from the believed goal. */
  readonly error = new TrackingError();
  readonly reference = new Reference();
  readonly controller: Controller;
  private readonly goals: OnboardMission['goals'];
  private readonly solution: NavigationSolution;
  private readonly input: { -readonly [Key in keyof ControlInput]: ControlInput[Key] };

  constructor({ goals }: OnboardMission, solution: NavigationSolution, controller: Controller) {
    this.controller = controller;
    this.goals = goals;
    this.solution = solution;
    this.input = { t: 0, state: solution.state, field: solution.field, error: this.error };
  }

  /** Writes the commands for the step that starts at this time into `out`, which must arrive zeroed. */
  command({ t }: { readonly t: number }, out: Float64Array): void {
    const { input, reference } = this;
    input.t = t;
    goalAt(this.goals, t).reference(t, reference, this.solution.offsets);
    this.error.update(reference, input.state);
    this.controller.command(input, out);
  }

  probes(): Probes {
    const { controller } = this;
    const probes: Probes = { ...controller.probes };
    if (controller.requestedTorque) probes.requestedTorque = sliceProbe(controller.requestedTorque);
    if (controller.allocationShare !== undefined)
      probes.allocationShare = scalarProbe(() => controller.allocationShare ?? NaN);
    return probes;
  }
}
