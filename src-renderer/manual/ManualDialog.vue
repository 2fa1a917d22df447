<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { FieldPath } from '../../src-core/input/InputError.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { placeOfField, searchPages } from './findPlace.ts';
import ManualPage from './ManualPage.vue';
import type { Place } from './Page.ts';
import { contents, pageAt, PAGES } from './pages.ts';

/** It opens at `field` of `scenario` if the reference describes that, and otherwise at `start`. */
const { start, field, scenario } = defineProps<{ start: Place; field?: FieldPath; scenario?: object }>();
const emit = defineEmits<{ close: [] }>();

const GROUPS = contents();
const visited = shallowRef([(field && placeOfField(PAGES, field, scenario)) ?? start]);
const place = computed(() => visited.value[visited.value.length - 1]);
const page = computed(() => pageAt(place.value.file) ?? PAGES[0]);
const query = ref('');
const hits = computed(() => (query.value.trim() ? searchPages(PAGES, query.value.trim()) : undefined));

function go(next: Place): void {
  visited.value = [...visited.value, next];
}
</script>

<template>
  <UiDialog title="Manual" :width="1120" @close="emit('close')">
    <div class="manual" data-manual>
      <div class="side">
        <div class="toolbar">
          <input v-model="query" class="input" type="search" placeholder="Search" aria-label="Search the manual" />
          <UiButton
            variant="quiet"
            :icon="ArrowLeft"
            label="Back"
            :disabled="visited.length < 2"
            @click="visited = visited.slice(0, -1)"
          />
        </div>
        <nav v-if="hits" aria-label="Sections found">
          <p v-if="hits.length === 0" class="muted">No section has all of those words.</p>
          <button
            v-for="{ page: found, section } in hits"
            :key="`${found.file}#${section.anchor}`"
            type="button"
            class="bare"
            :aria-current="found === page && section.anchor === place.anchor"
            @click="go({ file: found.file, anchor: section.anchor, row: query.trim() })"
          >
            {{ section.title }} <small v-if="section.title !== found.title" class="muted">{{ found.title }}</small>
          </button>
        </nav>
        <nav v-else aria-label="Pages">
          <template v-for="group in GROUPS" :key="group.title">
            <p class="heading">{{ group.title }}</p>
            <button
              v-for="each in group.pages"
              :key="each.file"
              type="button"
              class="bare"
              :aria-current="each === page"
              @click="go({ file: each.file })"
            >
              {{ each.title }}
            </button>
          </template>
        </nav>
      </div>
      <ManualPage :page="page" :place="place" @go="go" />
    </div>
  </UiDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
  height: calc(100vh - 116px);
}
.side {
  display: flex;
  flex-direction: column;
  gap: 4px;
  padding-right: 10px;
  border-right: 1px solid var(--border);
}
.input {
  flex: 1;
}
nav {
  overflow-y: auto;
}
nav p {
  padding: 10px 6px 2px;
}
nav button {
  display: block;
  width: 100%;
  padding: 3px 6px;
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}
nav button:hover {
  background: var(--raised);
}
nav button[aria-current='true'] {
  background: var(--accent-soft);
}
small {
  display: block;
}
</style>
