import type { Json } from '../../src-core/input/json.ts';

// What one tab was showing. It outlives a reload, and two tabs keep theirs apart. A browser may refuse to keep it.

export function remember(name: string, value: Json): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // A reload then starts from the latest run.
  }
}

export function recall(name: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(name) ?? 'null');
  } catch {
    return null;
  }
}
