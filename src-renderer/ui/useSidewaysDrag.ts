/** A press that moves less than this is a click, and changes nothing. */
const SLACK_PX = 4;

type PointerListeners = Record<'pointerdown' | 'pointermove' | 'lostpointercapture', (event: PointerEvent) => void>;

/** Listeners for a sideways drag. `begin` is called at each press, and gives what to do with the distance from it. */
export function useSidewaysDrag(begin: () => (pixels: number) => void): PointerListeners {
  let drag: { from: number; move: (pixels: number) => void; hasMoved: boolean } | null = null;
  return {
    pointerdown(event) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      drag = { from: event.clientX, move: begin(), hasMoved: false };
    },
    pointermove({ clientX }) {
      if (!drag) return;
      const pixels = Math.round(clientX - drag.from);
      drag.hasMoved ||= Math.abs(pixels) >= SLACK_PX;
      if (drag.hasMoved) drag.move(pixels);
    },
    lostpointercapture: () => (drag = null),
  };
}
