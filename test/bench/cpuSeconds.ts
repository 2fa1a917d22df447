/** Of this whole process, so the garbage collector's and the compiler's threads count too. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** For one call, once the compiler has warmed up: the median of five batches that take about 0.2 s each. */
export function steadyCpuSeconds(work: () => void): number {
  let calls = 0;
  for (let spent = 0; spent < 1; calls++) spent += cpuSeconds(work);
  const batch = Math.ceil(calls / 5);
  const times = Array.from({ length: 5 }, () =>
    cpuSeconds(() => {
      for (let i = 0; i < batch; i++) work();
    }),
  );
  return times.sort((a, b) => a - b)[2] / batch;
}
