import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { AppState, Example } from '../../src-core/api/project.ts';
import type { Json, JsonObject } from '../../src-core/input/json.ts';
import { call } from '../api/client.ts';
import { attempt } from '../ui/toasts.ts';

/** What belongs to the installation rather than to a project. */
export const useAppStore = defineStore('app', () => {
  const version = shallowRef('');
  const host = shallowRef<AppState['host']>('browser');
  const examples = shallowRef<readonly Example[]>([]);
  const recentProjects = shallowRef<readonly string[]>([]);
  const preferences = shallowRef<JsonObject>({});

  function adopt(state: AppState): void {
    version.value = state.version;
    host.value = state.host;
    examples.value = state.examples;
    recentProjects.value = state.recentProjects;
    preferences.value = state.preferences;
  }

  async function refreshRecentProjects(): Promise<void> {
    recentProjects.value = (await call('getAppState', {})).recentProjects;
  }

  function setPreference(key: string, value: Json): void {
    // A copy, since a reactive proxy cannot be sent.
    preferences.value = { ...preferences.value, [key]: JSON.parse(JSON.stringify(value)) as Json };
    void attempt(() => call('setPreferences', { preferences: preferences.value }));
  }

  return { version, host, examples, recentProjects, preferences, adopt, refreshRecentProjects, setPreference };
});
