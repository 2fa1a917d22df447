import { AstroTime } from 'astronomy-engine';
import { DAY } from '../time/timeScales.ts';

/** A time for astronomy-engine, with TT from our own clock: the library would estimate it from the Earth's slowing. */
export function astronomyTime(ttSecondsSinceJ2000: number): AstroTime {
  const time = new AstroTime(ttSecondsSinceJ2000 / DAY);
  time.tt = time.ut;
  return time;
}
