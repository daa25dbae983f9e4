export const RAINBOW = ['#ff5470', '#ff9a3c', '#ffd93d', '#4fdc78', '#3cd2ea', '#bc7bff'];
