import { useSimd } from '../../src/gdk/simd/index.js';

const isOn = location.search === '?simd' && useSimd();

export const hasSimd = (): boolean => isOn;
