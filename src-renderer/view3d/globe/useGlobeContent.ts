import { computed, type ComputedRef } from 'vue';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { useCursorStore } from '../../stores/useCursorStore.ts';
import { usePreference } from '../../stores/usePreference.ts';
import { buildWorld, type World } from './buildWorld.ts';
import { drawableMotion } from './drawableMotion.ts';
import type { GlobeContent } from './globeShapes.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import type { Layer } from './layers.ts';
import { Moment } from './Moment.ts';
import { againstSpace, PALETTE } from './palette.ts';
import { Trails } from './Trails.ts';

function atRest({ mission }: World): GlobeTrack {
  const history = { t: Float64Array.of(0), signals: { attitude: mission.initialState.slice(0, 4) } };
  return { label: 'Initial attitude', colour: PALETTE.boresight, history };
}

/** What there is to draw at the time cursor: nothing, while the scenario has an error. */
export function useGlobeContent(props: { scenario: JsonObject; tracks: readonly GlobeTrack[] }): {
  content: ComputedRef<GlobeContent | undefined>;
  hidden: ReturnType<typeof usePreference<Layer[]>>;
} {
  const cursor = useCursorStore();
  const hidden = usePreference<Layer[]>('hidden globe layers', []);
  const built = computed(() => {
    try {
      return buildWorld(props.scenario);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return undefined;
    }
  });
  const cast = computed(() => {
    const world = built.value;
    if (!world) return undefined;
    const tracks = props.tracks.flatMap((track) => {
      const history = drawableMotion(track.history);
      return history ? [{ ...track, history, colour: againstSpace(track.colour) }] : [];
    });
    const flown = tracks.find(({ ghost }) => !ghost) ?? tracks.at(-1);
    const ghosts = tracks.filter((track) => track !== flown);
    // Among others it must keep its own colour; alone, it takes one that no target or cone has.
    const main = flown && ghosts.length > 0 ? flown : { ...(flown ?? atRest(world)), colour: PALETTE.boresight };
    return { world, main, ghosts, trails: new Trails(world, flown?.history) };
  });
  const content = computed(
    () =>
      cast.value && {
        ...cast.value,
        moment: new Moment(cast.value.world, cursor.time),
        visible: cursor.zoom ? cursor.visible : undefined,
        hidden: hidden.value,
      },
  );
  return { content, hidden };
}
