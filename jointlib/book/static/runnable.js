// Runs and edits the examples that runnable.py marks. Code runs only when Run is pressed, and in a Python of its own,
// which Stop can end without harm to the page's explorers.
(() => {
  "use strict";

  const EDITOR = new URL(document.currentScript.dataset.editor, document.currentScript.src).href;
  const cells = JSON.parse(document.getElementById("jl-cells").textContent);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  let python; // shared by the examples, until it is stopped
  let running; // the one example that is using it

  function discardPython() {
    python?.stop();
    python = running = undefined;
  }

  class Example {
    constructor(root) {
      this.bar = root.querySelector(".jl-run-bar");
      this.index = Number(this.bar.dataset.cell);
      this.input = root.querySelector(".cell_input");
      this.listing = this.input.firstElementChild;
      this.output = root.querySelector(".jl-output");
      this.printed = [...this.output.childNodes];
      this.output.setAttribute("aria-live", "polite");
      this.bar.addEventListener("click", ({ target }) => target.dataset.action && this[target.dataset.action]());
      this.listing.addEventListener("click", (click) => {
        if (!click.target.closest("button") && getSelection().isCollapsed) this.edit(click);
      });
    }

    button(action) {
      return this.bar.querySelector(`[data-action="${action}"]`);
    }

    say(text) {
      this.bar.querySelector("[role=status]").textContent = text;
    }

    /** A button that goes while it has the focus hands it to Run. */
    offer(action, offered) {
      if (!offered && document.activeElement === this.button(action)) this.button("run").focus();
      this.button(action).hidden = !offered;
    }

    async edit(click) {
      if (this.opening) return;
      this.opening = true;
      try {
        const { edit } = await import(EDITOR);
        this.editor ??= edit(this.input, cells[this.index], () => this.run());
      } catch {
        return this.say("The editor could not be loaded. It needs the book to be served, not opened as a file.");
      } finally {
        this.opening = false;
      }
      this.listing.hidden = true;
      const anchor = click && this.editor.posAtCoords({ x: click.clientX + this.editor.contentDOM.offsetLeft, y: click.clientY });
      if (anchor) this.editor.dispatch({ selection: { anchor } });
      this.editor.focus();
      this.offer("edit", false);
      this.offer("reset", true);
      if (running !== this) this.say("Shift+Enter runs it.");
    }

    async run() {
      running?.stop();
      running = this;
      const mine = (python ??= jointlib.newPython());
      const request = { action: "run", code: this.editor?.state.doc.toString() ?? cells[this.index], earlier: cells.slice(0, this.index) };
      this.offer("stop", true);
      this.offer("reset", true);
      this.output.setAttribute("aria-busy", "true");
      this.say("Starting Python…");
      let failure = location.protocol === "file:" ? "A browser will not start Python in a page opened as a file." : "Python could not start.";
      try {
        await mine.started;
        failure = "Python itself broke down, perhaps for want of memory. The next run starts a new one.";
        if (mine === python) this.say("Running…");
        const outcome = await mine.ask(() => request);
        running = undefined;
        this.show(outcome);
      } catch {
        if (mine !== python) return; // stopped, and said so
        discardPython();
        this.show({ output: "", error: failure });
      }
    }

    show({ output, error }) {
      const text = output || (error ? "" : "The code printed nothing.");
      const parts = [["jl-printout", text], ["jl-failure", error]].filter(([, content]) => content);
      this.output.replaceChildren(...parts.map(([className, textContent]) => element("pre", { className, textContent, tabIndex: 0 })));
      this.finish(error ? "It ended with an error." : "Done.");
    }

    finish(status) {
      this.output.removeAttribute("aria-busy");
      this.offer("stop", false);
      this.say(status);
    }

    stop() {
      discardPython();
      this.output.replaceChildren();
      this.finish("Stopped.");
    }

    /** Back to the book's code and output. Python goes too, since the reader's code may have altered the library. */
    reset() {
      if (!running || running === this) discardPython();
      this.editor?.dispatch({ changes: { from: 0, to: this.editor.state.doc.length, insert: cells[this.index] } });
      this.output.replaceChildren(...this.printed);
      this.offer("reset", Boolean(this.editor));
      this.finish(this.editor ? "This is the book's code again. Undo, in the editor, brings yours back." : "");
    }
  }

  for (const root of document.querySelectorAll(".jl-runnable")) new Example(root);
})();
