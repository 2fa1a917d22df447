<script setup lang="ts">
import { Moon, Sun } from '@lucide/vue';
import type { AccessWindow } from '../../../src-core/events/EventFinder.ts';
import { formatQuantity, formatSeconds } from '../../../src-core/math/formatQuantity.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import type { Instant } from '../../../src-core/time/Instant.ts';
import { DAY } from '../../../src-core/time/timeScales.ts';
import UiButton from '../../ui/UiButton.vue';
import UiDialog from '../../ui/UiDialog.vue';
import { LEAST_ELEVATION } from './overflights.ts';

const { start, searched } = defineProps<{ start: Instant; searched: number; overflights: readonly AccessWindow[] }>();
const emit = defineEmits<{ close: [chosen?: AccessWindow] }>();

const degrees = (angle: number): string => `${Math.round(angle / DEGREE)}°`.replace('-', '−');
const beginning = ({ from }: AccessWindow): string => start.plus(from).toText();
const period = searched > 2 * DAY ? formatQuantity(searched / DAY, 'days', 2) : formatQuantity(searched / 3600, 'h', 2);
</script>

<template>
  <UiDialog
    title="Overflights of the site"
    :description="`When the spacecraft is over ${degrees(LEAST_ELEVATION)} high, in the ${period} from the start.`"
    :width="600"
    @close="emit('close')"
  >
    <div v-if="overflights.length > 0" class="list">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">Begins (UTC)</th>
            <th scope="col" class="number">Lasts</th>
            <th scope="col" class="number" title="The spacecraft’s greatest elevation, seen from the site">Highest</th>
            <th scope="col" class="number" title="From the nadir to the site, at the highest point">Off nadir</th>
            <th scope="col" class="number" title="The Sun’s elevation at the site">Sun at the site</th>
            <th scope="col"><span class="visually-hidden">Choose</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="each in overflights" :key="each.from" :class="{ muted: each.sunElevation < 0 }">
            <th scope="row">{{ beginning(each) }}</th>
            <td class="number">{{ formatSeconds(Math.round(each.to - each.from)) }}</td>
            <td class="number">{{ degrees(each.elevation) }}</td>
            <td class="number">{{ degrees(each.offNadir) }}</td>
            <td class="number">
              {{ degrees(each.sunElevation) }}
              <Moon v-if="each.sunElevation < 0" :size="13" aria-label="night" />
              <Sun v-else class="day" :size="13" aria-label="day" />
            </td>
            <td class="number">
              <UiButton :aria-label="`Use ${beginning(each)}`" @click="emit('close', each)">Use</UiButton>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else>There is none. Compare the site’s latitude with the orbit’s inclination, or try a later start.</p>
  </UiDialog>
</template>

<style scoped>
.list {
  --control-height: 22px;
  max-height: 420px;
  overflow-y: auto;
}
svg {
  vertical-align: -2px;
}
.day {
  color: var(--warning);
}
</style>
