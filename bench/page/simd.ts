import { useSimd } from 'gdk-elements/gdk';

const isOn = location.search === '?simd' && useSimd();

export const hasSimd = (): boolean => isOn;
