import fc from 'fast-check';

export const between = (min, max) => fc.integer({ min, max });
