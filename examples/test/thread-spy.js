/** Counts the threads that the library starts, and the calls of WebAssembly that they complete. */

function inThread() {
  let counter;
  const takeCounter = (event) => {
    counter = event.data;
    event.stopImmediatePropagation();
  };
  addEventListener('message', takeCounter, { once: true });
  const { Instance } = WebAssembly;
  WebAssembly.Instance = class {
    constructor(module, imports) {
      const { run } = new Instance(module, imports).exports;
      const counted = (...args) => {
        const status = run(...args);
        Atomics.add(counter, 0, 1);
        return status;
      };
      this.exports = { run: counted };
    }
  };
}

function inParent(threadPrelude) {
  const counter = new Int32Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(4));
  let started = 0;
  globalThis.threadUse = () => ({ started, tasks: Atomics.load(counter, 0) });
  // The outcome must not depend on the machine that runs the check.
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  globalThis.Blob = class extends Blob {
    constructor(parts, options) {
      super([threadPrelude, ...parts], options);
    }
  };
  globalThis.Worker = class extends Worker {
    constructor(url) {
      super(url);
      started++;
      this.postMessage(counter);
    }
  };
}

/** A script that defines `threadUse()`. */
export const threadSpy = `(${inParent})(${JSON.stringify(`(${inThread})();`)});`;
