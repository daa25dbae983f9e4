const DOUBLE_CLICK_MS = 400;
/** How far the second click may be from the first, in CSS pixels. A finger or pen is less exact than a mouse. */
const MOUSE_DISTANCE = 5;
const FINGER_OR_PEN_DISTANCE = 20;

/** Whether `press` follows `previous` closely enough to continue a double or triple click. */
export function isRepeatedClick(press: PointerEvent, previous: PointerEvent | null): boolean {
  return (
    previous?.button === press.button &&
    previous.pointerType === press.pointerType &&
    Math.abs(press.timeStamp - previous.timeStamp) < DOUBLE_CLICK_MS &&
    Math.max(Math.abs(press.clientX - previous.clientX), Math.abs(press.clientY - previous.clientY)) <=
      (press.pointerType === 'mouse' ? MOUSE_DISTANCE : FINGER_OR_PEN_DISTANCE)
  );
}
