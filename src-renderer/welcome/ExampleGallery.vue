<script setup lang="ts">
import { computed } from 'vue';
import type { JsonObject } from '../../src-core/input/json.ts';
import { useAppStore } from '../stores/useAppStore.ts';
import { factsOf, purposeOf, type Purpose } from '../design/describeExample.ts';
import { iconOf } from './iconOf.ts';

const emit = defineEmits<{ choose: [document: JsonObject] }>();

const GROUPS: { purpose: Purpose; title: string; hint: string }[] = [
  { purpose: 'plan', title: 'Plan a manoeuvre', hint: 'Pick one, then press Plan.' },
  { purpose: 'simulation', title: 'Fly in closed loop', hint: 'Pick one, then press Simulate.' },
  { purpose: 'campaign', title: 'Run a campaign', hint: 'Many flights, each a little different.' },
];

/** The ones to see first; the rest follow in the order of their ids. */
const FEATURED = [
  'one-wheel-slew',
  'sun-keep-out',
  'ground-track',
  'two-passes',
  'ground-pass-tracked',
  'lp-unloading',
];
const rankOf = (id: string): number => (FEATURED.includes(id) ? FEATURED.indexOf(id) : FEATURED.length);

const app = useAppStore();
const groups = computed(() =>
  GROUPS.map((group) => ({
    ...group,
    examples: app.examples
      .filter(({ document }) => purposeOf(document) === group.purpose)
      .sort((a, b) => rankOf(a.id) - rankOf(b.id) || a.id.localeCompare(b.id)),
  })).filter(({ examples }) => examples.length > 0),
);
</script>

<template>
  <section v-for="group in groups" :key="group.purpose" :aria-label="group.title">
    <div class="toolbar">
      <h3>{{ group.title }}</h3>
      <span class="muted">{{ group.hint }}</span>
    </div>
    <div class="cards">
      <button
        v-for="{ id, document } in group.examples"
        :key="id"
        type="button"
        class="bare card"
        :data-example="id"
        :title="String(document.description ?? '')"
        @click="emit('choose', document)"
      >
        <span class="sign"><component :is="iconOf(document)" :size="18" :stroke-width="1.7" aria-hidden="true" /></span>
        <strong>{{ document.name }}</strong>
        <span class="muted description">{{ document.description }}</span>
        <span class="muted facts">{{ factsOf(document).join(' · ') }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
section + section {
  margin-top: 24px;
}
.toolbar {
  gap: 10px;
  margin-bottom: 8px;
}
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
  gap: 10px;
}
.card {
  display: grid;
  grid-template: auto 1fr auto / auto minmax(0, 1fr);
  gap: 3px 11px;
  padding: 11px 12px 10px;
}
.sign {
  display: grid;
  grid-row: 1 / 4;
  place-items: center;
  width: 32px;
  height: 32px;
  border-radius: 7px;
  background: var(--accent-soft);
  color: var(--accent);
}
.card:hover {
  border-color: var(--accent);
  background: var(--background);
}
strong {
  font-weight: 600;
}
.description {
  display: -webkit-box;
  align-self: start;
  overflow: hidden;
  font-size: 12px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}
.facts {
  padding-top: 3px;
  font-size: 11px;
  font-weight: 500;
}
</style>
