<script setup lang="ts">
import { computed } from 'vue';
import type { JsonObject } from '../../src-core/input/json.ts';
import { useAppStore } from '../stores/useAppStore.ts';
import { factsOf } from '../design/describeExample.ts';
import { courseOf } from './course.ts';
import { iconOf } from './iconOf.ts';

const emit = defineEmits<{ choose: [document: JsonObject] }>();

const app = useAppStore();
const steps = computed(() => courseOf(app.examples));

/** The rest of the description is in the tooltip, and is shown once the example is open. */
const firstSentence = ({ description = '' }: JsonObject): string => String(description).split(/(?<=\.) /)[0];
</script>

<template>
  <section v-for="(step, index) in steps" :key="step.title" :aria-label="step.title">
    <div class="toolbar">
      <h3>{{ index + 1 }}. {{ step.title }}</h3>
      <span class="muted">{{ step.hint }}</span>
    </div>
    <div class="cards">
      <button
        v-for="{ id, document } in step.first"
        :key="id"
        type="button"
        class="bare card"
        :data-example="id"
        :title="String(document.description ?? '')"
        @click="emit('choose', document)"
      >
        <span class="sign"><component :is="iconOf(document)" :size="18" :stroke-width="1.7" aria-hidden="true" /></span>
        <strong>{{ document.name }}</strong>
        <span class="muted description">{{ firstSentence(document) }}</span>
        <span class="muted facts">{{ factsOf(document).join(' · ') }}</span>
      </button>
    </div>
    <p v-if="step.more.length > 0" class="more">
      <button
        v-for="{ id, document } in step.more"
        :key="id"
        type="button"
        class="link"
        :data-example="id"
        :title="String(document.description ?? '')"
        @click="emit('choose', document)"
      >
        {{ document.name }}
      </button>
    </p>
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
  grid-template-columns: repeat(auto-fit, minmax(210px, 1fr));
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
  font-size: 12px;
}
.more {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 18px;
  margin-top: 8px;
  font-size: 12px;
}
.facts {
  padding-top: 3px;
  font-size: 11px;
  font-weight: 500;
}
</style>
