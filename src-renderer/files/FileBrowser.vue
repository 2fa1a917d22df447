<script setup lang="ts">
import { ArrowUp, File, Folder, FolderPlus } from '@lucide/vue';
import { ListboxContent, ListboxItem, ListboxRoot } from 'reka-ui';
import { computed, nextTick, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import type { FolderListing } from '../../src-core/api/project.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';
import { usePreference } from '../stores/usePreference.ts';
import ProblemList from '../ui/ProblemList.vue';
import { askText, confirmAction } from '../ui/questions.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const {
  mode,
  suggestedName = '',
  extensions = [],
} = defineProps<{ mode: 'open' | 'save'; title: string; suggestedName?: string; extensions?: string[] }>();
const emit = defineEmits<{ close: [path?: string] }>();

const MAX_ENTRIES_SHOWN = 500;

const nameInput = useTemplateRef('nameInput');
const lastFolder = usePreference<string>('last folder', '');
const listing = shallowRef<FolderListing | null>(null);
const name = ref(suggestedName);
const problems = shallowRef<readonly Problem[]>([]);

const hasExtension = (file: string): boolean =>
  extensions.length === 0 || extensions.some((extension) => file.toLowerCase().endsWith(`.${extension}`));
const entries = computed(() =>
  (listing.value?.entries ?? []).filter((entry) => entry.isFolder || hasExtension(entry.name)),
);

function inside({ path, separator }: FolderListing, entry: string): string {
  return path.endsWith(separator) ? path + entry : path + separator + entry;
}

async function visit(path?: string): Promise<FolderListing | null> {
  try {
    listing.value = await call('listFolder', { path });
    problems.value = [];
    return listing.value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.value = error.problems;
    return null;
  }
}

async function pick(entry: FolderListing['entries'][number]): Promise<void> {
  if (!entry.isFolder) name.value = entry.name;
  else if (listing.value) await visit(inside(listing.value, entry.name));
}

async function addFolder(): Promise<void> {
  const added = (await askText({ title: 'New folder', label: 'Name' }))?.trim();
  if (!added || !listing.value) return;
  const path = inside(listing.value, added);
  try {
    await call('makeFolder', { path });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.value = error.problems;
    return;
  }
  await visit(path);
  nameInput.value?.select();
}

/** The name may be a whole path, or one relative to the folder shown. */
async function visitTypedFolder(shown: FolderListing): Promise<FolderListing | null> {
  const typed = name.value.trim();
  const cut = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(shown.separator)) + 1;
  const isAbsolute = /^([/\\~]|[A-Za-z]:)/.test(typed);
  const folder = await visit(cut > 0 && isAbsolute ? typed.slice(0, cut) : inside(shown, typed.slice(0, cut)));
  if (folder) name.value = typed.slice(cut);
  return folder;
}

async function accept(): Promise<void> {
  await firstListing;
  const folder = listing.value && (await visitTypedFolder(listing.value));
  if (!folder || name.value === '') return;
  const find = (wanted: string): FolderListing['entries'][number] | undefined =>
    folder.entries.find((entry) => entry.name === wanted);

  if (find(name.value)?.isFolder) {
    if (await visit(inside(folder, name.value))) name.value = suggestedName;
    return;
  }
  const isComplete = hasExtension(name.value) || (mode === 'open' && find(name.value));
  const file = isComplete ? name.value : `${name.value}.${extensions[0]}`;
  if (mode === 'open' && !find(file)) {
    problems.value = [{ message: `This folder has no file called ${file}.` }];
    return;
  }
  if (mode === 'save' && find(file)) {
    const message = `${folder.path} already has a file of that name. What it holds will be lost.`;
    if (!(await confirmAction({ title: `Replace ${file}?`, message, action: 'Replace' }))) return;
  }
  lastFolder.value = folder.path;
  emit('close', inside(folder, file));
}

const firstListing = visit(lastFolder.value || undefined).then((folder) => folder ?? visit());

onMounted(async () => {
  await nextTick();
  setTimeout(() => nameInput.value?.select());
});
</script>

<template>
  <UiDialog :title="title" :width="580" @close="emit('close')">
    <div class="browser">
      <div class="toolbar">
        <UiButton
          :icon="ArrowUp"
          label="Parent folder"
          :disabled="!listing?.parent"
          @click="visit(listing?.parent ?? undefined)"
        />
        <input
          class="input spacer"
          aria-label="Folder"
          spellcheck="false"
          :value="listing?.path"
          @change="visit(($event.target as HTMLInputElement).value || undefined)"
        />
        <UiButton v-if="mode === 'save'" :icon="FolderPlus" :disabled="!listing" @click="addFolder"
          >New folder</UiButton
        >
      </div>
      <ListboxRoot class="card entries" :model-value="name" selection-behavior="replace" keep-focus-on-value-change>
        <ListboxContent v-if="entries.length > 0" aria-label="Files and folders">
          <ListboxItem
            v-for="entry in entries.slice(0, MAX_ENTRIES_SHOWN)"
            :key="entry.name"
            class="menu-item"
            :value="entry.name"
            @select="pick(entry)"
            @dblclick="entry.isFolder || accept()"
          >
            <component :is="entry.isFolder ? Folder : File" class="muted" :size="14" aria-hidden="true" />
            <span class="ellipsis">{{ entry.name }}</span>
          </ListboxItem>
        </ListboxContent>
        <p v-else-if="listing" class="muted">
          No folders or {{ extensions.map((extension) => `.${extension}`).join(', ') }} files here.
        </p>
        <p v-if="entries.length > MAX_ENTRIES_SHOWN" class="muted">
          And {{ entries.length - MAX_ENTRIES_SHOWN }} more: type the name below.
        </p>
      </ListboxRoot>
      <label class="toolbar">
        File name
        <input ref="nameInput" v-model="name" class="input spacer" spellcheck="false" @keydown.enter.prevent="accept" />
      </label>
      <ProblemList :problems="problems" />
    </div>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="name.trim() === ''" @click="accept">
        {{ mode === 'open' ? 'Open' : 'Save' }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.browser {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.entries {
  height: 280px;
  padding: 4px;
  overflow-y: auto;
}
.entries p {
  padding: 4px 6px;
}
.menu-item:hover {
  background: var(--raised);
}
.menu-item[data-state='checked'] {
  background: var(--accent-soft);
}
</style>
