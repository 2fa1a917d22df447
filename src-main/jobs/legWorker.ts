import { workerData } from 'node:worker_threads';
import { planLeg } from '../../src-core/planner/timeline/planLeg.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import { LegBoard } from './LegBoard.ts';
import type { HelperAnswer, HelperOrder } from './spreadLegs.ts';

const { scenario, legs, memory, port }: HelperOrder = workerData;
const board = new LegBoard(memory);
const host = { now: () => performance.now(), cancelled: () => board.isStopped() };
const mission = buildMission(scenario);

for (const index of board.claims(legs.length)) {
  port.postMessage({ index, planned: planLeg(mission, scenario.planner, legs[index], host) } satisfies HelperAnswer);
  board.announceResult();
}
