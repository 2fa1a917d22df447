import { MemberPilot } from '../../../src-core/campaign/MemberPilot.ts';
import { prepareCampaign, type Campaign } from '../../../src-core/campaign/prepareCampaign.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { QUICK_SLEW } from '../../main/sampleScenarios.ts';

export const HOST = { now: () => 0, cancelled: () => false };

/** A quick slew in which the orbit, the field and the inertia all act on the motion. */
export const SLEW: JsonObject = {
  ...QUICK_SLEW,
  spacecraft: {
    ...(QUICK_SLEW.spacecraft as JsonObject),
    inertia_kg_m2: [
      [0.03, 0, 0],
      [0, 0.025, 0],
      [0, 0, 0.01],
    ],
    residual_dipole_A_m2: [0.1, 0, 0.05],
  },
  initial: { rate_deg_s: [1, 2, -2], wheel_speeds_rpm: [100, 200, 300] },
  simulation: {
    ...(QUICK_SLEW.simulation as JsonObject),
    disturbances: { gravity_gradient: true, residual_dipole: true },
  },
};

export function campaignOf(campaign: object, scenario: JsonObject = SLEW): Campaign {
  return prepareCampaign(parseScenario({ ...scenario, campaign }).scenario);
}

export function flyRuns(campaign: Campaign, members = [...Array(campaign.runs).keys()]) {
  const pilot = new MemberPilot(campaign.brief, HOST);
  return members.map((member) => pilot.fly({ member, values: campaign.valuesOf(member) }));
}
