<script setup lang="ts">
import { useAppStore } from '../stores/useAppStore.ts';
import UiDialog from '../ui/UiDialog.vue';

const emit = defineEmits<{ close: [] }>();
const app = useAppStore();
</script>

<template>
  <UiDialog
    :title="`Slewbench ${app.version}`"
    description="An offline workbench for small-satellite attitude manoeuvres, under the MIT licence."
    :width="420"
    @close="emit('close')"
  >
    <p>
      The globe is drawn by CesiumJS with Natural Earth II imagery, the charts by Apache ECharts. The magnetic field is
      IGRF-14, from IAGA. The full credits are in <code>docs/credits.md</code>.
    </p>
  </UiDialog>
</template>
