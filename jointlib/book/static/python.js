// The page's way to the library: `jointlib.python()` starts worker.js on first use.
// A classic script, since a module would not even load under file://, where it has a notice to show.
(() => {
  "use strict";

  const script = document.currentScript;
  const beside = (name) => new URL(name, script.src).href;
  const FIRST_SETTINGS = "The figure shows the first settings.";

  /** The page's one worker. Requests go one at a time, and each is written only when its turn comes. */
  class Python {
    constructor() {
      this.turn = this.started = this.start();
    }

    async start() {
      if (location.protocol === "file:") {
        throw new Error(
          "The controls cannot work in a page opened as a file, because a browser will not start Python there. " +
            `${FIRST_SETTINGS} Serve the book with “jointlib book” or “make book”.`,
        );
      }
      try {
        this.worker = new Worker(beside(script.dataset.worker), { type: "module" });
        await this.send({ pyodide: beside(`${script.dataset.pyodide}/`), library: beside(script.dataset.library) });
      } catch (error) {
        this.worker?.terminate();
        throw new Error(`The controls are off, because Python could not start (${error.message}). ${FIRST_SETTINGS}`);
      }
    }

    send(request) {
      return new Promise((resolve, reject) => {
        this.worker.onmessage = ({ data }) => ("failed" in data ? reject(new Error(data.failed)) : resolve(data));
        this.worker.onerror = (event) => reject(new Error(event.message || "its worker did not load"));
        this.worker.postMessage(request);
      });
    }

    ask(request) {
      const answer = this.turn.then(() => this.send(request()));
      this.turn = answer.catch(() => {});
      return answer;
    }
  }

  let python;
  window.jointlib = { ...window.jointlib, python: () => (python ??= new Python()) };
})();
