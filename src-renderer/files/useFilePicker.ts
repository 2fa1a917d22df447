import { call } from '../api/client.ts';
import { useAppStore } from '../stores/useAppStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import FileBrowser from './FileBrowser.vue';
import { notify } from '../ui/toasts.ts';

interface FileRequest {
  readonly title: string;
  /** Without their dots. The first is added to a name saved without one. */
  readonly extensions?: string[];
  readonly suggestedName?: string;
}

export interface FilePicker {
  chooseToOpen(request: FileRequest): Promise<string | null>;
  /** If the file exists, the user has agreed to replace it. */
  chooseToSave(request: FileRequest): Promise<string | null>;
  /** Asks where, writes the file, and says so. */
  saveBytes(suggestedName: string, bytes: Uint8Array): Promise<void>;
}

/** Paths on the machine that runs the workbench: by the system's dialog on the desktop, by our own in a browser. */
export function useFilePicker(): FilePicker {
  function choose(mode: 'open' | 'save', { title, suggestedName, extensions }: FileRequest): Promise<string | null> {
    const request = { mode, title, suggestedName, extensions: extensions && [...extensions] };
    return useAppStore().host === 'desktop' ? call('choosePath', request) : showDialog<string>(FileBrowser, request);
  }

  return {
    chooseToOpen: (request) => choose('open', request),
    chooseToSave: (request) => choose('save', request),
    async saveBytes(suggestedName, bytes) {
      const extensions = suggestedName.split('.').slice(1).slice(-1);
      const path = await choose('save', { title: 'Save as', suggestedName, extensions });
      if (path === null) return;
      await call('writeFile', { path, bytes, overwrite: true });
      notify(`Saved ${path}`);
    },
  };
}
