import { workerData } from 'node:worker_threads';
import { LegBoard } from '../../../src-main/jobs/LegBoard.ts';

new LegBoard(workerData.memory).claims(workerData.legs.length).next();
throw new Error('It crashes with a leg in hand');
