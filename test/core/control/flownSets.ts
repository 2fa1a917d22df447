import example from '../../../resources/examples/campaign-3u-planner.json' with { type: 'json' };

const [attitude, rate, wheelSpeed, direction, orbit] = example.campaign.dispersions;

/** The example's 3U, with or without its wheel, pointing from a slow tumble or turning from rest to any attitude. */
function scenarioOf(hasWheel: boolean, goal: 'vector' | 'attitude') {
  const wheels = hasWheel ? example.spacecraft.wheels : [];
  const drawn = [attitude, orbit, ...(hasWheel ? [wheelSpeed] : [])];
  const common = { ...example, spacecraft: { ...example.spacecraft, wheels } };
  if (goal === 'vector') return { ...common, campaign: { dispersions: [...drawn, rate, direction] } };
  return {
    ...common,
    initial: {},
    goals: [{ type: 'attitude', attitude: { mrp: [0, 0, 0] } }],
    campaign: { dispersions: [...drawn, { path: 'goals[0].attitude', type: 'uniform_attitude' }] },
  };
}

/** Campaigns that restate the planner study of Generalized ADCS, with the percentages to reach under 5° and 1°. */
export const FLOWN_SETS = [
  { name: 'rods-vector', scenario: scenarioOf(false, 'vector'), targets: { 5: 98, 1: 90 } },
  { name: 'rods-attitude', scenario: scenarioOf(false, 'attitude'), targets: { 5: 97, 1: 85 } },
  { name: 'wheel-vector', scenario: scenarioOf(true, 'vector'), targets: { 5: 100, 1: 97 } },
  { name: 'wheel-attitude', scenario: scenarioOf(true, 'attitude'), targets: { 5: 99, 1: 95 } },
];
