import { onBeforeUnmount, ref, type Ref, type ShallowRef } from 'vue';
import type { Vec3 } from '../../src-core/math/vec3.ts';
import type { Camera } from '../scene/Camera.ts';
import { paintMarks } from '../scene/paintMarks.ts';
import { paintShapes } from '../scene/paintShapes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { CesiumGlobe } from './cesium/CesiumGlobe.ts';
import { isBehindEarth } from './ground.ts';
import { PALETTE } from './palette.ts';
import { PlainEarth } from './PlainEarth.ts';

export interface GlobePainter {
  /** Which of the two is on show. `loading` is the plain picture too, with Cesium on its way. */
  readonly engine: Ref<'loading' | 'cesium' | 'plain'>;
  /** Why it is the plain one. */
  readonly reason: Ref<string>;
  /** Whether the last picture had all its imagery. */
  readonly complete: Ref<boolean>;
  paint(context: CanvasRenderingContext2D, camera: Camera, sun: Vec3, shapes: readonly Shape[]): void;
}

let webGl: boolean | undefined;

/** Asked before Cesium is fetched: where the answer is no, its megabytes are never loaded. */
function hasWebGl(): boolean {
  if (webGl === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    webGl = context !== null;
  }
  return webGl;
}

/** Paints with Cesium, in `host` behind the canvas; until it has loaded, or if it cannot run, on the canvas itself. */
export function useGlobePainter(host: Readonly<ShallowRef<HTMLElement | null>>, repaint: () => void): GlobePainter {
  const engine: GlobePainter['engine'] = ref('loading');
  const reason = ref('');
  const complete = ref(false);
  const plainEarth = new PlainEarth();
  let plainEarthLoaded = false;
  let cesium: CesiumGlobe | undefined;
  let starting: number | undefined;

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

  async function start(): Promise<void> {
    if (!hasWebGl()) return fallBack('WebGL is not available');
    try {
      const { CesiumGlobe } = await import('./cesium/CesiumGlobe.ts');
      if (host.value) cesium = new CesiumGlobe(host.value, fallBack);
      repaint();
    } catch (error) {
      fallBack(`Cesium could not start: ${String(error)}`);
    }
  }

  void plainEarth.loadImagery().then(() => {
    plainEarthLoaded = true;
    repaint();
  });

  onBeforeUnmount(() => {
    clearTimeout(starting);
    stop();
  });

  function paint(context: CanvasRenderingContext2D, camera: Camera, sun: Vec3, shapes: readonly Shape[]): void {
    // Only after the first picture, so that the window does not wait for it.
    starting ??= window.setTimeout(start);
    if (cesium) {
      complete.value = cesium.draw(camera, sun, shapes);
      if (!complete.value) repaint();
      else if (engine.value === 'loading') engine.value = 'cesium';
    }
    const isHidden = (point: Vec3): boolean => isBehindEarth(camera.eye, point);
    if (engine.value !== 'cesium') {
      plainEarth.paint(context, camera, sun);
      paintShapes(context, camera, shapes, isHidden);
      complete.value = engine.value === 'plain' && plainEarthLoaded;
    }
    paintMarks(context, camera, shapes, PALETTE.space, isHidden);
  }

  return { engine, reason, complete, paint };
}
