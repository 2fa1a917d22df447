<script lang="ts">
/** How far down each page was read, so that a tutorial can be closed for a step and opened again. */
const readTo = new Map<string, number>();
</script>

<script setup lang="ts">
import { useTemplateRef, watchPostEffect, type VNodeChild } from 'vue';
import type { Page, Place, Section } from './Page.ts';
import { renderTokens } from './renderTokens.ts';

const { page, place } = defineProps<{ page: Page; place: Place }>();
const emit = defineEmits<{ go: [place: Place] }>();
const article = useTemplateRef('article');

function SectionBody({ section }: { section: Section }): VNodeChild {
  const row = section.anchor === place.anchor ? place.row : undefined;
  return renderTokens(section.tokens, { file: page.file, row, go: (next) => emit('go', next) });
}

function scrollToPlace(): void {
  const row = article.value?.querySelector('tr[aria-current]');
  const section = article.value?.querySelector(`[data-anchor="${CSS.escape(place.anchor ?? '')}"]`);
  if (section) section.scrollIntoView({ block: 'start' });
  else article.value?.scrollTo(0, readTo.get(page.file) ?? 0);
  row?.scrollIntoView({ block: 'nearest' });
}
watchPostEffect(scrollToPlace);
</script>

<template>
  <!-- A picture that arrives late moves all that is below it. -->
  <article
    ref="article"
    tabindex="0"
    :aria-label="page.title"
    @load.capture="scrollToPlace"
    @scroll="place.anchor || readTo.set(page.file, article?.scrollTop ?? 0)"
  >
    <section v-for="section in page.sections" :key="`${page.file}#${section.anchor}`" :data-anchor="section.anchor">
      <SectionBody :section="section" />
    </section>
  </article>
</template>

<style scoped>
article {
  padding: 0 16px 24px 20px;
  overflow: auto;
  font-size: 13.2px;
  line-height: 1.55;
}
article :deep(:is(p, ul, ol, pre, table, blockquote)) {
  margin: 0 0 10px;
}
article :deep(:is(p, li)) {
  max-width: 88ch;
}
article :deep(:is(h3, h4, h5, h6)) {
  margin: 0 0 6px;
  padding-top: 14px;
  font-size: 13.6px;
  font-weight: 600;
}
article :deep(h3) {
  padding-top: 0;
  font-size: 20px;
}
article :deep(h4) {
  font-size: 15.5px;
}
article :deep(code) {
  font-size: 0.9em;
}
article :deep(pre) {
  padding: 8px 10px;
  overflow-x: auto;
  border-radius: var(--radius);
  background: var(--background);
}
article :deep(a) {
  color: var(--accent);
}
article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
article :deep(table) {
  width: 100%;
  border-collapse: collapse;
  font-size: 12.4px;
}
article :deep(:is(th, td)) {
  padding: 4px 8px;
  border-bottom: 1px solid var(--grid);
  text-align: left;
  vertical-align: top;
}
article :deep(th) {
  border-bottom-color: var(--border);
  color: var(--muted);
  font-weight: 500;
}
article :deep(tr[aria-current]) {
  scroll-margin: 80px;
  background: var(--accent-soft);
}
</style>
