import { useFilePicker } from '../files/useFilePicker.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';

/** Runs the selected scenario's estimator over recorded sensor readings. */
export async function estimateFromLog(): Promise<void> {
  const path = await useFilePicker().chooseToOpen({ title: 'Estimate the attitude from a log of sensor readings' });
  if (path !== null) await useJobsStore().estimate(path);
}
