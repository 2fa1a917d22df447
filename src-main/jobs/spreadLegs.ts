import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Leg, LegRunner, PlannedLeg } from '../../src-core/planner/timeline/planLeg.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import { workerPath } from '../installation.ts';
import { LegBoard } from './LegBoard.ts';

export interface HelperOrder {
  readonly scenario: Scenario;
  readonly legs: readonly Leg[];
  readonly memory: SharedArrayBuffer;
  readonly port: MessagePort;
}

export interface HelperAnswer {
  readonly index: number;
  readonly planned: PlannedLeg;
}

/** A helper has to load and compile the planner, which costs as much as planning several legs, and some 60 MB. */
const LEGS_PER_THREAD = 10;
const POLL_MS = 10;
/** A helper that has been silent for this long has crashed. */
const SILENCE_MS = 3000;

function startHelper(order: Omit<HelperOrder, 'port'>, script: string): { worker: Worker; inbox: MessagePort } {
  const { port1: inbox, port2: port } = new MessageChannel();
  const worker = new Worker(script, { workerData: { ...order, port }, transferList: [port] });
  // Its leg is then planned here, where the same fault is thrown to the job.
  worker.on('error', () => {});
  return { worker, inbox };
}

/**
 * Plans the legs of the scenario's timeline on this thread and up to `threads - 1` helpers. Each takes the next leg
 * that is free, and a leg's result does not depend on who plans it. It blocks, as the core is synchronous.
 */
export function spreadLegs(
  scenario: Scenario,
  threads: number,
  cancelled: () => boolean,
  script = workerPath('jobs/legWorker'),
): LegRunner {
  return (legs, here, done) => {
    const board = new LegBoard();
    const length = Math.min(threads, Math.floor(legs.length / LEGS_PER_THREAD)) - 1;
    const helpers = Array.from({ length }, () => startHelper({ scenario, legs, memory: board.memory }, script));
    const results = new Map<number, PlannedLeg>();
    const collect = (): void => {
      for (const { inbox } of helpers) {
        for (let received; (received = receiveMessageOnPort(inbox));) {
          const { index, planned }: HelperAnswer = received.message;
          results.set(index, planned);
          done(index, planned);
        }
      }
    };
    try {
      for (const index of board.claims(legs.length)) {
        const planned = here(legs[index]);
        results.set(index, planned);
        // A cancel or the time limit has cut it short.
        if (planned.length < legs[index].pieces.length) board.stop();
        collect();
      }
      let heard = { pulse: board.pulse, at: performance.now() };
      while (results.size < legs.length && performance.now() - heard.at < SILENCE_MS) {
        if (cancelled()) board.stop();
        board.awaitResult(POLL_MS);
        collect();
        if (board.pulse !== heard.pulse) heard = { pulse: board.pulse, at: performance.now() };
      }
      return legs.map((leg, index) => results.get(index) ?? here(leg));
    } finally {
      board.stop();
      for (const { worker, inbox } of helpers) {
        inbox.close();
        void worker.terminate();
      }
    }
  };
}
