import { useTimeoutFn } from '@vueuse/core';
import { onBeforeUnmount, ref, type Ref, type ShallowRef } from 'vue';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import type { Camera } from '../scene/Camera.ts';
import { paintMarks } from '../scene/paintMarks.ts';
import { paintShapes } from '../scene/paintShapes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { CesiumGlobe } from './cesium/CesiumGlobe.ts';
import { isBehindEarth } from './ground.ts';
import { PALETTE } from './palette.ts';
import { PlainEarth } from './PlainEarth.ts';
import { webGlSupport } from './webGlSupport.ts';

/** Cesium starts, and in software draws, only once the picture has been still for this many milliseconds. */
const REST = 300;

export interface GlobePainter {
  /** `loading` is the plain picture too, with Cesium on its way. */
  readonly engine: Ref<'loading' | 'cesium' | 'plain'>;
  /** Why it is the plain one. */
  readonly reason: Ref<string>;
  /** Whether the picture is final: no more frames will be drawn until something changes. */
  readonly complete: Ref<boolean>;
  paint(context: CanvasRenderingContext2D, camera: Camera, sun: Vec3, shapes: readonly Shape[]): void;
}

/**
 * Paints with Cesium, in `host` behind the canvas. The canvas itself stands in until Cesium has loaded, wherever it
 * cannot run, and during motion where WebGL is in software, which manages only a few frames a second.
 */
export function useGlobePainter(host: Readonly<ShallowRef<HTMLElement | null>>, repaint: () => void): GlobePainter {
  const engine: GlobePainter['engine'] = ref('loading');
  const reason = ref('');
  const complete = ref(false);
  const plainEarth = new PlainEarth();
  let plainEarthLoaded = false;
  let cesium: CesiumGlobe | undefined;
  let starting: Promise<void> | undefined;
  let rested = false;

  function stop(): void {
    cesium?.destroy();
    cesium = undefined;
  }

  function fallBack(why: string): void {
    engine.value = 'plain';
    reason.value = why;
    // Cesium may be in the middle of a frame.
    queueMicrotask(stop);
    repaint();
  }

  function paintAtRest(): void {
    rested = true;
    repaint();
  }

  async function start(): Promise<void> {
    // Asked first, so that Cesium's megabytes are not loaded in vain.
    if (webGlSupport() === 'none') return fallBack('WebGL 2 is not available');
    try {
      const { CesiumGlobe } = await import('./cesium/CesiumGlobe.ts');
      if (!host.value) return;
      cesium = new CesiumGlobe(host.value, fallBack);
      paintAtRest();
    } catch (error) {
      fallBack(`Cesium could not start: ${String(error)}`);
    }
  }

  const rest = useTimeoutFn(() => (cesium ? paintAtRest() : (starting ??= start())), REST, { immediate: false });
  onBeforeUnmount(stop);

  void plainEarth.loadImagery().then(() => {
    plainEarthLoaded = true;
    if (engine.value !== 'cesium') repaint();
  });

  let last: readonly Shape[] | undefined;

  /** The same list of shapes again is the same picture. */
  function paint(context: CanvasRenderingContext2D, camera: Camera, sun: Vec3, shapes: readonly Shape[]): void {
    if (shapes !== last) rested = false;
    last = shapes;
    const drawing = cesium && (rested || webGlSupport() === 'hardware') ? cesium : undefined;
    const loaded = drawing?.draw(camera, sun, shapes) ?? false;
    if (loaded && engine.value === 'loading') engine.value = 'cesium';
    if (drawing && !loaded) repaint();
    if (!drawing && engine.value !== 'plain') rest.start();

    const isHidden = (point: Vec3): boolean => isBehindEarth(camera.eye, point);
    if (!drawing || engine.value !== 'cesium') {
      plainEarth.paint(context, camera, sun);
      paintShapes(context, camera, shapes, isHidden);
    }
    paintMarks(context, camera, shapes, PALETTE.space, isHidden);
    complete.value = engine.value === 'plain' ? plainEarthLoaded : loaded;
  }

  return { engine, reason, complete, paint };
}
