import { goalAt } from '../guidance/Goal.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import { sliceProbe, scalarProbe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import type { NavigationSolution } from '../navigation/Navigation.ts';
import type { ControlInput, Controller, OnboardMission } from './Controller.ts';
import { ReferenceTrack } from './ReferenceTrack.ts';

/** Guidance and control. It is built from the mission as it is known on board and from the navigation's solution alone. */
export class FlightSoftware {
  /** Of the believed state from the believed goal. */
  readonly error = new TrackingError();
  readonly controller: Controller;
  private readonly goals: OnboardMission['goals'];
  private readonly track: ReferenceTrack;
  private readonly solution: NavigationSolution;
  private readonly input: { -readonly [Key in keyof ControlInput]: ControlInput[Key] };

  constructor(mission: OnboardMission, solution: NavigationSolution, controller: Controller, step: number) {
    this.controller = controller;
    this.goals = mission.goals;
    this.track = new ReferenceTrack(mission, step);
    this.solution = solution;
    this.input = { t: 0, state: solution.state, field: solution.field, error: this.error };
  }

  /** Writes the commands for the step that starts at this time into `out`, which must arrive zeroed. */
  command(now: { readonly t: number }, out: Float64Array): void {
    const { input, track } = this;
    const { offsets } = this.solution;
    input.t = now.t;
    if (offsets) goalAt(this.goals, now.t).reference(now.t, track.reference, offsets);
    else track.update(now);
    this.error.update(track.reference, input.state);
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
