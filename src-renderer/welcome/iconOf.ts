import {
  CalendarClock,
  Compass,
  Cone,
  Dices,
  Earth,
  ListOrdered,
  MapPin,
  Rotate3d,
  ScanEye,
  Sparkles,
  Sun,
  Tornado,
} from '@lucide/vue';
import type { Component } from 'vue';
import { valueAt, type JsonObject } from '../../src-core/input/json.ts';

const BY_AIM: Readonly<Record<string, Component>> = {
  star: Sparkles,
  ground: MapPin,
  sun: Sun,
  nadir: Earth,
  attitude: Rotate3d,
  free: Tornado,
};

/** A sign of what a scenario is about, to find it by in the gallery. */
export function iconOf(document: JsonObject): Component {
  if (document.activities) return CalendarClock;
  if (document.campaign) return Dices;
  if (valueAt(document, ['simulation', 'estimator'])) return ScanEye;
  if (valueAt(document, ['planner', 'constraints', 'sun_limit_angle'])) return Cone;
  if (valueAt(document, ['goals', 1])) return ListOrdered;
  const aim = valueAt(document, ['goals', 0, 'target', 'type']) ?? valueAt(document, ['goals', 0, 'type']);
  return BY_AIM[String(aim)] ?? Compass;
}
