// The page's way to the library. `jointlib.python()` is the page's one Python, which starts on first use, or at once if
// this script names a `data-first` explorer. `jointlib.newPython()` is another, for work that may have to be stopped.
// A classic script, since a module would not even load under file://, where it has a notice to show.
(() => {
  "use strict";

  const script = document.currentScript;
  const beside = (name) => new URL(name, script.src).href;
  const FIRST_SETTINGS = "The figure shows the first settings.";

  /** A worker.js. Requests go one at a time, and each is written only when its turn comes. */
  class Python {
    constructor(first) {
      this.turn = this.started = this.start(first);
      this.started.catch(() => {}); // whoever needs Python says why it is not there, and may come later
    }

    async start(first) {
      if (location.protocol === "file:") {
        throw new Error(
          "The controls cannot work in a page opened as a file, because a browser will not start Python there. " +
            `${FIRST_SETTINGS} Serve the book with “jointlib book” or “make book”.`,
        );
      }
      try {
        // In its name, since a message would wait behind the page's other scripts.
        const { pyodide, library, worker } = script.dataset;
        const name = JSON.stringify({ pyodide: beside(`${pyodide}/`), library: beside(library), first });
        this.worker = new Worker(beside(worker), { type: "module", name });
        return await this.send({});
      } catch (error) {
        this.worker?.terminate();
        throw new Error(`The controls are off, because Python could not start (${error.message}). ${FIRST_SETTINGS}`);
      }
    }

    send(request) {
      return new Promise((resolve, reject) => {
        if (this.stopped) return reject(this.stopped);
        this.abandon = reject;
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

    /** End the worker, whatever it is doing. Every request still open is rejected, and so is any later one. */
    stop() {
      this.stopped = new Error("Python was stopped");
      this.worker?.terminate();
      this.abandon?.(this.stopped);
    }
  }

  let python;
  window.jointlib = { ...window.jointlib, python: () => (python ??= new Python(script.dataset.first)), newPython: () => new Python() };
  if (script.dataset.first) jointlib.python();
})();
