// Brings the questions of views/questions/markup.py to life. Every reply is written by Python: those to options when
// the book is built, and the others through python.js.
(() => {
  "use strict";

  const { progress } = jointlib;
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const focus = (box) => Object.assign(box, { tabIndex: -1 }).focus({ preventScroll: true });

  class Question {
    constructor(root, answered) {
      Object.assign(this, { root, answered, id: root.dataset.question, kind: root.dataset.kind, seed: 0, turn: 0 });
      this.first = this.part("problem").innerHTML;
      root.addEventListener("submit", (event) => {
        event.preventDefault();
        this.submit();
      });
      root.addEventListener("click", ({ target }) => this.pressed(target.closest("button[data-action]")));
      root.addEventListener("input", ({ target }) => this.changed(target));
      // On a page with no explorer, Python starts only when a reader turns to a question that needs it.
      if (this.kind === "numerical" || this.kind === "challenge") {
        root.addEventListener("focusin", () => jointlib.python().started.catch(() => {}), { once: true });
      }
    }

    part(name) {
      return this.root.querySelector(`.jl-${name}`);
    }

    say(text) {
      this.part("reply").replaceChildren(...(text ? [element("p", { textContent: text })] : []));
    }

    /** As the reader left it on an earlier visit; as new, if there is no entry. */
    restore(entry) {
      this.turn++;
      this.seed = 0;
      if (this.touched) this.part("problem").innerHTML = this.first;
      this.root.dataset.state = entry?.state ?? "open";
      if (entry?.score !== undefined) this.say(`Your best score so far is ${entry.score} out of 100.`);
      else if (entry) this.say(entry.state === "right" ? "You have had this one right." : "You have tried this one.");
      this.touched = Boolean(entry);
    }

    /** Python's answer, or nothing if it failed. Of the requests that say `waiting` meanwhile, only the last counts. */
    async ask(request, waiting) {
      const turn = waiting ? ++this.turn : this.turn;
      const python = jointlib.python();
      const slow = waiting && setTimeout(() => turn === this.turn && this.say(waiting), 150);
      let failure = "Python could not start";
      try {
        await python.started;
        failure = "the library could not answer";
        const answer = await python.ask(() => ({ action: "question", question: this.id, seed: this.seed, ...request() }));
        return !waiting || turn === this.turn ? answer : undefined;
      } catch (error) {
        const cause = location.protocol === "file:" ? "a browser will not start Python in a page opened as a file" : failure;
        if (turn === this.turn) this.say(`This needs Python, and ${cause}. The hints and the solution work without it.`);
        if (cause.includes("library")) console.error(error);
      } finally {
        clearTimeout(slow);
      }
    }

    async submit() {
      this.touched = true;
      if (this.part("options")) return this.choose();
      const given = this.part("design")
        ? { design: this.design(), best: JSON.parse(this.part("design").dataset.best) }
        : { answer: this.part("answer input").value };
      this.say(""); // so that a screen reader says the same reply again
      const waiting = "Your answer is kept, and will be checked as soon as Python is ready.";
      const reply = await this.ask(() => ({ step: "mark", ...given }), waiting);
      if (reply) this.reply(reply);
    }

    choose() {
      const chosen = this.part("options :checked");
      if (!chosen) return this.say("Choose one first.");
      this.reply({ state: chosen.dataset.mark, html: chosen.parentElement.querySelector("template").innerHTML });
      if (!this.explorer) return;
      this.setExplorer();
      this.root.querySelector('[data-action="see"]').hidden = false;
    }

    reply({ state, html, score }) {
      this.root.dataset.state = state;
      this.part("reply").innerHTML = html;
      if (state === "open") return;
      if (state === "right" && (score ?? 100) === 100) this.offerSolution(); // a design that can be bettered keeps its hints
      progress.record(this.id, state, score);
      this.answered();
    }

    get explorer() {
      return [...document.querySelectorAll(".jl-explorer")].find((root) => root.dataset.explorer === this.root.dataset.shows);
    }

    /** Whether the outcome of a guess not yet made stands further down the page. In a lecture it is on another slide. */
    get isGivenAway() {
      if (!this.explorer || this.root.dataset.state !== "open" || "lecture" in document.body.dataset) return false;
      return Boolean(this.root.compareDocumentPosition(this.explorer) & Node.DOCUMENT_POSITION_FOLLOWING);
    }

    setExplorer() {
      this.explorer.dispatchEvent(new CustomEvent("jl-set", { detail: JSON.parse(this.root.dataset.values) }));
    }

    design() {
      const read = (input) => ({ range: input.valueAsNumber, checkbox: input.checked })[input.type] ?? input.value;
      return Object.fromEntries([...this.root.querySelectorAll(".jl-design [name]")].map((input) => [input.name, read(input)]));
    }

    /** A reply is to one answer, so it goes when the answer changes. A design is drawn again, the latest only. */
    async changed(input) {
      this.touched = true;
      this.turn++; // and so does a reply that is still on its way
      this.say("");
      this.root.dataset.state = "open";
      if (!input.closest(".jl-design")) return;
      if (input.type === "range") input.previousElementSibling.textContent = input.value.replace("-", "−");
      this.stale = true;
      if (this.drawing) return;
      this.drawing = true;
      this.part("trial").setAttribute("aria-busy", "true");
      let trial;
      while (this.stale) {
        this.stale = false;
        trial = await this.ask(() => ({ step: "trial", design: this.design() }));
        if (trial) this.part("trial").innerHTML = trial.html;
      }
      if (trial) this.part("trial").removeAttribute("aria-busy"); // or else it stays dim, being out of date
      this.drawing = false;
    }

    pressed(button) {
      if (!button) return;
      this.touched = true;
      const { action } = button.dataset;
      if (action === "hint") this.hint(button);
      else if (action === "solution") this.toggleSolution(button);
      else if (action === "another") this.another();
      else if (action === "see") this.see();
    }

    hint(button) {
      const hints = this.root.querySelectorAll("template.jl-hint");
      const given = this.part("hints").childElementCount;
      this.part("hints").append(hints[given].content.cloneNode(true));
      button.textContent = "Next hint";
      if (given + 1 === hints.length) this.offerSolution();
    }

    offerSolution() {
      const button = this.root.querySelector('[data-action="hint"]');
      if (!button) return;
      button.dataset.action = "solution";
      button.textContent = button.dataset.last;
      button.setAttribute("aria-expanded", "false");
    }

    toggleSolution(button) {
      const shown = this.part("solution").classList.toggle("jl-shown");
      button.setAttribute("aria-expanded", shown);
      button.textContent = shown ? button.dataset.last.replace("Show", "Hide") : button.dataset.last;
      if (shown) this.part("solution").focus();
    }

    async another() {
      const next = 1 + Math.floor(Math.random() * 1e9);
      const other = await this.ask(() => ({ step: "another", next }), "New numbers will come as soon as Python is ready.");
      if (!other) return;
      this.seed = other.seed;
      this.root.dataset.state = "open";
      this.part("problem").innerHTML = other.html;
      this.part("statement").focus();
    }

    see() {
      this.setExplorer();
      focus(this.explorer);
      this.explorer.scrollIntoView();
    }
  }

  /** Blur a prediction's explorer, which would give the answer away, until the reader guesses, uses it or reads on. */
  function veil({ root, explorer }) {
    const linked = () => location.hash === `#${explorer.id}` || location.hash.split(/:|%3A/i)[1] === explorer.dataset.explorer;
    if (linked() || explorer.matches(".jl-veiled")) return;
    const button = element("button", { type: "button", textContent: "Show it without a guess" });
    const card = element("p", { textContent: "This shows the answer. Commit to a guess first." });
    const cover = element("div", { className: "jl-veil" });
    card.append(button);
    cover.append(card);
    explorer.querySelector(".jl-output").before(cover);
    explorer.classList.add("jl-veiled");

    const lift = () => {
      if (document.activeElement === button) focus(explorer);
      explorer.classList.remove("jl-veiled");
      cover.remove();
    };
    for (const type of ["jl-set", "input", "click"]) explorer.addEventListener(type, lift);
    for (const type of ["pointerdown", "focusin"]) explorer.addEventListener(type, ({ target }) => target.matches(".jl-handle") && lift());
    addEventListener("hashchange", () => linked() && lift());
    const ahead = { rootMargin: "-100px 0px 1000000px" }; // all of the page that the reader has not yet passed
    new IntersectionObserver((seen) => seen.at(-1).isIntersecting || lift(), ahead).observe(root);
  }

  /** The line under the page's last question: how far the reader has come, and a way to forget it. */
  class Tally {
    constructor(roots) {
      this.questions = roots.map((root) => new Question(root, () => this.show()));
      this.text = element("span", { role: "status" });
      this.button = element("button", { type: "button", onclick: () => (this.cleared ? this.undo() : this.clear()) });
      this.line = element("p", { className: "jl-progress" });
      this.line.append(this.text, " ", this.button);
      roots.at(-1).after(this.line);
      this.restore();
      for (const question of this.questions) if (question.isGivenAway) veil(question);
    }

    restore() {
      const entries = progress.read();
      for (const question of this.questions) question.restore(entries[question.id]);
      this.show();
    }

    show() {
      const entries = progress.read();
      const count = (ids) => ids.filter((id) => entries[id]?.state === "right").length;
      const here = count(this.questions.map(({ id }) => id));
      const kept = progress.isKept() ? "This is kept in your browser alone." : "Your browser will not keep this.";
      this.cleared = undefined;
      this.line.hidden = !Object.keys(entries).length;
      const tally = `Right so far: ${here} of ${this.questions.length} on this page, and ${count(Object.keys(entries))} in the book. ${kept}`;
      if (tally !== this.text.textContent) this.text.textContent = tally; // a screen reader says it at every write
      this.button.textContent = "Clear my progress";
    }

    clear() {
      const entries = progress.read();
      progress.clear();
      for (const question of this.questions) question.restore();
      this.cleared = entries;
      this.text.textContent = "Your progress in the whole book is cleared.";
      this.button.textContent = "Undo";
    }

    undo() {
      progress.write({ ...this.cleared, ...progress.read() });
      this.restore();
    }
  }

  const roots = [...document.querySelectorAll(".jl-question")];
  if (roots.length) new Tally(roots);
})();
