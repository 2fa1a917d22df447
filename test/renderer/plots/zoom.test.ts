import { describe, expect, it } from 'vitest';
import type { Range } from '../../../src-core/presentation/plot/Plot.ts';
import { pan, visibleRange, zoomBy, zoomTo } from '../../../src-renderer/plots/zoom.ts';

const axisOf = (zoom: Range | null = null, whole = false) => ({ extent: [0, 100] as const, zoom, cursor: 20, whole });

describe('zoom', () => {
  it('keeps the cursor in its place, and ends at the whole extent', () => {
    const axis = axisOf();
    zoomBy(axis, 0.5);
    expect(axis.zoom).toEqual([10, 60]);
    zoomBy(axis, 2);
    expect(axis.zoom).toBeNull();
  });

  it('stops a pan at the edge without shrinking', () => {
    const axis = axisOf([60, 90]);
    pan(axis, 1);
    expect(axis.zoom).toEqual([70, 100]);
  });

  it('never closes to nothing', () => {
    const [times, counts] = [axisOf(), axisOf(null, true)];
    for (const axis of [times, counts]) zoomTo(axis, [50, 50]);
    expect(times.zoom![1]).toBeGreaterThan(times.zoom![0]);
    expect(counts.zoom).toEqual([48, 52]);
  });

  it('brings the zoom of a longer run inside a shorter one', () => {
    expect(visibleRange(axisOf([400, 420]))).toEqual([80, 100]);
    expect(visibleRange(axisOf([400, 900]))).toEqual([0, 100]);
  });
});
