import { computed, type ComputedRef } from 'vue';
import type { History } from '../../../src-core/history/History.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import type { Schedule } from '../../../src-core/schedule/Schedule.ts';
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

const NO_ATTITUDE = 'This run has no inertial attitude, so the spacecraft is not drawn.';
const NOT_COVERED = 'The run has no attitude at this time.';

/** The times of a thinned copy are kept to seven digits. */
const covers = ({ t }: History, time: number): boolean =>
  time >= Math.min(t[0], t[0] * (1 - 1e-6)) && time <= t[t.length - 1] * (1 + 1e-6);

function atRest({ mission }: World): GlobeTrack {
  const history = { t: Float64Array.of(0), signals: { attitude: mission.initialState.slice(0, 4) } };
  return { label: 'Initial attitude', colour: PALETTE.boresight, history };
}

/** What there is to draw at the time cursor: nothing, while the scenario has an error. */
export function useGlobeContent(props: { scenario: JsonObject; schedule?: Schedule; tracks: readonly GlobeTrack[] }): {
  content: ComputedRef<GlobeContent | undefined>;
  hidden: ReturnType<typeof usePreference<Layer[]>>;
} {
  const cursor = useCursorStore();
  const hidden = usePreference<Layer[]>('hidden globe layers', []);
  const built = computed(() => {
    try {
      return buildWorld(props.scenario, props.schedule);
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
    const lacksAttitude = props.tracks.length > 0 && !flown;
    return { world, main, ghosts, flown, lacksAttitude, trails: new Trails(world, flown?.history) };
  });
  const content = computed(() => {
    if (!cast.value) return undefined;
    const { flown, lacksAttitude, ghosts, ...rest } = cast.value;
    const moment = new Moment(rest.world, cursor.time);
    return {
      ...rest,
      moment,
      ghosts: ghosts.filter(({ history }) => covers(history, moment.time)),
      unknown: lacksAttitude ? NO_ATTITUDE : flown && !covers(flown.history, moment.time) ? NOT_COVERED : undefined,
      visible: cursor.zoom ? cursor.visible : undefined,
      hidden: hidden.value,
    };
  });
  return { content, hidden };
}
