import { useTimeoutFn } from '@vueuse/core';
import { onBeforeUnmount, ref, type Ref, type ShallowRef } from 'vue';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import { paintMarks } from '../scene/paintMarks.ts';
import { paintShapes } from '../scene/paintShapes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { CesiumGlobe } from './cesium/CesiumGlobe.ts';
import { isBehindEarth } from './ground.ts';
import { loadOutlines } from './outlines/loadOutlines.ts';
import type { Outline } from './outlines/Outline.ts';
import { paintOutlines } from './outlines/paintOutlines.ts';
import { PALETTE } from './palette.ts';
import type { Picture } from './Picture.ts';
import { PlainEarth } from './PlainEarth.ts';
import { webGlSupport } from './webGlSupport.ts';

/** Cesium starts, and in software draws, only once the picture has been still for this many milliseconds. */
const REST = 300;

/** Milliseconds before each new try after a lost context. A driver that resets needs a moment; a broken one is left alone. */
const RETRY_DELAYS = [1000, 3000, 10_000, 30_000];

/** A context that lasted this many milliseconds was sound, and its loss starts the tries afresh. */
const SOUND_AFTER = 60_000;

/** The buttons lie over this many pixels at the top of the picture. */
const BAR_HEIGHT = 36;
/** The credit lies over this many at the bottom. */
const CREDIT_HEIGHT = 20;

export interface GlobePainter {
  /** `loading` is the plain picture too, with Cesium on its way. */
  readonly engine: Ref<'loading' | 'cesium' | 'plain'>;
  /** Why it is the plain one. */
  readonly reason: Ref<string>;
  /** Whether the picture is final: no more frames will be drawn until something changes. */
  readonly complete: Ref<boolean>;
  paint(context: CanvasRenderingContext2D, picture: Picture): void;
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
  let outlines: readonly Outline[] = [];
  let filesLoaded = false;
  let cesium: CesiumGlobe | undefined;
  let starting: Promise<void> | undefined;
  let rested = false;
  let retries = 0;
  let startedAt = 0;

  function stop(): void {
    cesium?.destroy();
    cesium = undefined;
  }

  function fallBack(why: string, mayRecover = false): void {
    if (engine.value === 'plain') return;
    if (performance.now() - startedAt > SOUND_AFTER) retries = 0;
    if (mayRecover && retries < RETRY_DELAYS.length) retry.start();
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
    startedAt = performance.now();
    // Asked first, so that Cesium's megabytes are not loaded in vain.
    if (webGlSupport() === 'none') return fallBack('WebGL 2 is not available');
    try {
      const { CesiumGlobe } = await import('./cesium/CesiumGlobe.ts');
      if (!host.value) return;
      // A start that failed leaves its canvas behind.
      host.value.replaceChildren();
      cesium = new CesiumGlobe(host.value, fallBack);
      paintAtRest();
    } catch (error) {
      fallBack(`Cesium could not start: ${String(error)}`, retries > 0);
    }
  }

  /** Cesium cannot take up a restored context, so it starts again on a new canvas. */
  function restart(): void {
    retries++;
    engine.value = 'loading';
    starting = start();
  }

  const retry = useTimeoutFn(restart, () => RETRY_DELAYS[retries], { immediate: false });
  const rest = useTimeoutFn(() => (cesium ? paintAtRest() : (starting ??= start())), REST, { immediate: false });
  onBeforeUnmount(stop);

  void Promise.all([loadOutlines(), plainEarth.loadImagery()]).then(([loaded]) => {
    outlines = loaded;
    filesLoaded = true;
    repaint();
  });

  let last: readonly Shape[] | undefined;

  /** The same list of shapes again is the same picture. */
  function paint(context: CanvasRenderingContext2D, picture: Picture): void {
    const { camera, sun, shapes } = picture;
    const shownOutlines = picture.showsOutlines ? outlines : [];
    if (shapes !== last) rested = false;
    last = shapes;
    const drawing = cesium && (rested || webGlSupport() === 'hardware') ? cesium : undefined;
    const loaded = drawing?.draw(picture, shownOutlines) ?? false;
    if (loaded && engine.value === 'loading') engine.value = 'cesium';
    if (drawing && !loaded) repaint();
    if (!drawing && engine.value !== 'plain') rest.start();

    const isHidden = (point: Vec3): boolean => isBehindEarth(camera.eye, point);
    if (!drawing || engine.value !== 'cesium') {
      plainEarth.paint(context, camera, sun);
      paintOutlines(context, camera, shownOutlines);
      paintShapes(context, camera, shapes, isHidden);
    }
    const covered = [
      { x: 0, y: 0, ...camera.size, height: BAR_HEIGHT },
      { x: 0, y: camera.size.height - CREDIT_HEIGHT, ...camera.size, height: CREDIT_HEIGHT },
    ];
    paintMarks(context, camera, shapes, PALETTE.space, isHidden, covered);
    complete.value = filesLoaded && (engine.value === 'plain' || loaded);
  }

  return { engine, reason, complete, paint };
}
