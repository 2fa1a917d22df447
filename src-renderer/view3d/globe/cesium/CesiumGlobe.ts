import {
  CesiumWidget,
  Credit,
  CreditDisplay,
  DirectionalLight,
  DynamicAtmosphereLightingType,
  GeographicTilingScheme,
  ImageryLayer,
  UrlTemplateImageryProvider,
} from 'cesium';
import { scale } from '../../../../src-core/math/vec3.ts';
import { CESIUM_FOLDER, IMAGERY_FOLDER } from '../cesiumFiles.ts';
import type { Outline } from '../outlines/Outline.ts';
import { PALETTE } from '../palette.ts';
import type { Picture } from '../Picture.ts';
import { aimCamera } from './aimCamera.ts';
import { CesiumLines } from './CesiumLines.ts';
import { CesiumOutlines } from './CesiumOutlines.ts';
import { CesiumSolids } from './CesiumSolids.ts';
import { toCartesian, toColour } from './toCesium.ts';

function naturalEarth(): ImageryLayer {
  return new ImageryLayer(
    new UrlTemplateImageryProvider({
      url: `${IMAGERY_FOLDER}{z}/{x}/{reverseY}.jpg`,
      tilingScheme: new GeographicTilingScheme(),
      maximumLevel: 2,
      hasAlphaChannel: false,
    }),
    { brightness: PALETTE.earthBrightness },
  );
}

/** The Earth and a list of Earth-fixed shapes in Cesium. It has no loop of its own: it draws when it is told to. */
export class CesiumGlobe {
  readonly #widget: CesiumWidget;
  readonly #lines: CesiumLines;
  readonly #outlines: CesiumOutlines;
  readonly #solids: CesiumSolids;
  readonly #onError: (error: unknown) => void;
  readonly #listening = new AbortController();

  /** Throws if WebGL cannot be started. */
  constructor(container: HTMLElement, onFailure: (reason: string, isContextLost: boolean) => void) {
    Object.assign(globalThis, { CESIUM_BASE_URL: CESIUM_FOLDER });
    // The default is the logo of the ion service, which is not used.
    CreditDisplay.cesiumCredit = new Credit('CesiumJS');
    // The view gives the credits itself. Cesium adds a style sheet for each widget and never takes it away: with a
    // shadow root it goes there, not into the page.
    const unseen = document.createElement('div');
    unseen.attachShadow({ mode: 'open' });
    this.#widget = new CesiumWidget(container, {
      baseLayer: naturalEarth(),
      skyBox: false,
      // Only then may a primitive's model matrix change after it is built.
      scene3DOnly: true,
      orderIndependentTranslucency: false,
      useDefaultRenderLoop: false,
      useBrowserRecommendedResolution: false,
      showRenderLoopErrors: false,
      creditContainer: unseen,
      creditViewport: unseen,
    });

    const { scene, canvas } = this.#widget;
    // Cesium asks for hard pixels, which break thin lines where the display's scale is not a whole number.
    canvas.style.imageRendering = 'auto';
    scene.screenSpaceCameraController.enableInputs = false;
    scene.screenSpaceCameraController.enableCollisionDetection = false;
    scene.backgroundColor = toColour(PALETTE.space);
    scene.fog.enabled = false;
    // At its usual 50 the limb is a white line across the arrows.
    if (scene.skyAtmosphere) scene.skyAtmosphere.atmosphereLightIntensity = 12;
    scene.atmosphere.dynamicLighting = DynamicAtmosphereLightingType.SCENE_LIGHT;
    Object.assign(scene.globe, {
      baseColor: toColour(PALETTE.ocean),
      enableLighting: true,
      // By default the night fades away as the camera comes near.
      lightingFadeOutDistance: 0,
      lightingFadeInDistance: 1,
      // The Earth has no relief here and its imagery is coarse, so finer tiles would add only work.
      maximumScreenSpaceError: 4,
      showGroundAtmosphere: false,
      showWaterEffect: false,
      depthTestAgainstTerrain: true,
    } satisfies Partial<typeof scene.globe>);
    this.#outlines = new CesiumOutlines(scene.primitives);
    this.#lines = new CesiumLines(scene.primitives);
    this.#solids = new CesiumSolids(scene.primitives);

    // Cesium handles neither of these; it would go on drawing nothing.
    const context = canvas.getContext('webgl2');
    this.#onError = (error) => onFailure(`Cesium stopped: ${String(error)}`, context?.isContextLost() ?? false);
    scene.renderError.addEventListener((_: unknown, error: unknown) => this.#onError(error));
    canvas.addEventListener('webglcontextlost', () => onFailure('The graphics context was lost', true), {
      signal: this.#listening.signal,
    });
  }

  /** Returns false while tiles are still to come, and so another frame is needed. */
  draw(picture: Picture, outlines: readonly Outline[]): boolean {
    try {
      this.#render(picture, outlines);
    } catch (error) {
      // `renderError` tells only of the passes themselves, not of the camera, the clock or a primitive's making.
      this.#onError(error);
    }
    return this.#widget.scene.globe.tilesLoaded;
  }

  #render({ camera, sun, shapes }: Picture, outlines: readonly Outline[]): void {
    const { scene } = this.#widget;
    this.#widget.resize();
    aimCamera(scene.camera, camera);
    // The Sun is the run's own, so that the night on the globe and the eclipse in the plots cannot disagree.
    scene.light = new DirectionalLight({ direction: toCartesian(scale(sun, -1)) });
    this.#outlines.show(outlines);
    this.#lines.show(shapes.filter((shape) => shape.kind === 'line'));
    this.#solids.show(shapes.filter((shape) => shape.kind === 'solid'));
    this.#widget.render();
  }

  destroy(): void {
    this.#listening.abort();
    const context = this.#widget.canvas.getContext('webgl2');
    this.#widget.destroy();
    // A page may hold only a few contexts, and Cesium leaves its own to the garbage collector.
    if (!context?.isContextLost()) context?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
