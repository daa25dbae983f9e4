// Runs in an iframe, so that each test has a copy of the package that has not yet called `useSimd`.
import * as gdk from 'gdk-elements/gdk';
import 'gdk-elements/gdk-drawing-area';

window.violations = [];
addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective));

window.memoriesMade = 0;
WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(limits) {
    window.memoriesMade++;
    if (window.refusesMemories) throw new RangeError('Out of memory');
    super(limits);
  }
};

window.gdk = gdk;
