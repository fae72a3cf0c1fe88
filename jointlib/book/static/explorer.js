// Brings the explorers of markup.py to life. Every number and picture comes from Python, through python.js.
(() => {
  "use strict";

  const SLOW_START = 45_000; // ms
  const SLOW_REDRAW = 300; // ms, after which the reader is told that Python is at work

  class Explorer {
    constructor(root, python) {
      Object.assign(this, JSON.parse(root.dataset.settings), { root, python, id: root.dataset.explorer });
      this.values = { ...this.defaults };
      this.inputs = [...root.querySelectorAll(":is(.jl-controls, .jl-worksheet) [name]")];
      this.presetMenu = root.querySelector(".jl-presets select");
      root.dataset.state = "loading";
      root.addEventListener("input", ({ target }) => this.changed(target));
      root.addEventListener("click", ({ target }) => this.pressed(target.closest("button[data-action]")));
      root.addEventListener("jl-set", ({ detail }) => this.off || this.set(detail));
      watchHandles(this.part("output"), {
        step: (name) => Number(this.input(name).step),
        move: (name, value) => this.slide(name, value),
      });
      if (this.play) this.addPlayer();
      if (root.matches(".jl-worksheet")) this.addWorksheet();
      this.showValues();
    }

    /** A form places its own results: see form.js. */
    addWorksheet() {
      const act = async (name) => {
        this.root.setAttribute("aria-busy", "true");
        const { changes, refused } = await this.ask("act", { name });
        if (refused) throw new Error(refused);
        return changes;
      };
      const drawn = async () => {
        while (this.drawing && this.root.dataset.state !== "error") await new Promise((later) => setTimeout(later, 20));
      };
      const [set, say, print] = [this.set, this.say, this.print].map((method) => method.bind(this));
      this.worksheet = new Worksheet(this.root, { values: () => this.values, set, act, drawn, say, print });
    }

    /** One that starts unasked brings frames to stand in until Python is there. */
    addPlayer() {
      const { control } = this.play;
      this.first = this.part("output").innerHTML;
      const standIns = JSON.parse(this.part("stand-ins")?.textContent ?? "[]");
      const show = (value) => {
        this.values = { ...this.values, [control]: value };
        this.showValues();
        this.redraw();
        if (this.root.dataset.state !== "loading" || !standIns.length) return;
        this.showPanels((standIns.find(([at]) => at >= value) ?? standIns.at(-1))[1]);
      };
      this.player = new jointlib.Player(this.root, this.play, { value: () => this.values[control], show });
      // Taking hold of the slider stops the player, even where that does not move it, and so sends no input event.
      const takeOver = () => this.player.playing && this.set({ [control]: this.values[control] });
      this.input(control).addEventListener("pointerdown", takeOver);
      this.input(control).addEventListener("keydown", ({ key }) => /^(Arrow|Page|Home|End)/.test(key) && takeOver());
      const still = matchMedia("(prefers-reduced-motion: reduce)");
      if (standIns.length && !still.matches && !location.hash.startsWith("#jl=")) this.player.set(true);
      still.addEventListener("change", () => still.matches && this.player.set(false));
    }

    input(name) {
      return this.inputs.find((input) => input.name === name);
    }

    /** Move a slider to its step nearest to a value. */
    slide(name, value) {
      const input = this.input(name);
      if (input.disabled) return;
      input.value = value;
      if (input.valueAsNumber !== this.values[name]) this.changed(input);
    }

    step(button, by) {
      const { name, step } = button.parentElement.querySelector("input");
      this.slide(name, this.values[name] + by * step);
    }

    part(name) {
      return this.root.querySelector(`.jl-${name}`);
    }

    say(text) {
      this.part("message").textContent = text;
    }

    ask(action, more) {
      return this.python.ask(() => ({ action, explorer: this.id, values: this.values, ...more }));
    }

    changed(input) {
      if (input === this.presetMenu) {
        this.preset = input.value;
        this.set(new Map(this.presets).get(input.value));
      } else if (input.name) {
        const read = { range: () => input.valueAsNumber, checkbox: () => input.checked }[input.type];
        this.set({ [input.name]: read ? read() : input.value });
      }
    }

    /** Whoever sets the played slider takes it over from the player. */
    set(changes) {
      if (this.player && this.play.control in changes) this.player.set(false);
      this.values = { ...this.values, ...changes };
      this.say("");
      this.showValues();
      this.redraw();
      if ("lecture" in document.body.dataset) return; // there the address holds the slide number
      clearTimeout(Explorer.addressTimer); // browsers limit how often the address may change
      Explorer.addressTimer = setTimeout(() => this.writeAddress().catch(() => {}), 400);
    }

    /** A slider rests on its nearest step; its reading gives the true value, which a preset may put between two. */
    showValues() {
      for (const input of this.inputs) {
        const value = this.values[input.name];
        if (input.type === "checkbox") input.checked = value;
        else if (input.value !== String(value)) input.value = value;
        if (input.type !== "range") continue;
        const reading = String(Number(value.toPrecision(5))).replace("-", "−");
        const size = reading.replace("−", "");
        const sideways = value < 0 ? [`← ${size}`, `${size} to the left`] : [`${size} →`, `${size} to the right`];
        const [written, spoken] = value && "sideways" in input.dataset ? sideways : [reading, reading];
        input.previousElementSibling.firstChild.data = written; // a new node would have every :has() rule tried again
        input.setAttribute("aria-valuetext", spoken);
      }
      if (this.presetMenu) this.presetMenu.value = this.currentPreset();
    }

    /** The preset that the values satisfy, or else the one whose hidden choice, a specimen say, they still vary. */
    currentPreset() {
      const fits = (preset, names) => names.every((name) => preset[name] === this.values[name]);
      const exact = this.presets.filter(([, preset]) => fits(preset, Object.keys(preset)));
      const varied = this.presets.filter(([, preset]) => this.hidden.length && fits(preset, this.hidden));
      const names = (exact.length ? exact : varied).map(([name]) => name);
      return names.includes(this.preset) ? this.preset : (names[0] ?? "");
    }

    /** While Python is busy, values that come and go are never drawn: only the newest is. */
    async redraw() {
      if (this.drawing) return;
      this.drawing = true;
      if (!this.player?.playing) this.root.setAttribute("aria-busy", "true");
      for (let drawn; drawn !== this.values; ) {
        const slow = setTimeout(() => this.root.classList.add("jl-working"), SLOW_REDRAW);
        try {
          drawn = this.values;
          const { html, downloads, followed } = await this.python.ask(() => {
            drawn = this.values;
            return { action: "render", explorer: this.id, values: drawn };
          });
          for (const [name, value] of Object.entries(followed)) {
            if (this.values[name] === drawn[name]) this.values[name] = value; // unless a reset came meanwhile
          }
          this.show(html, downloads);
          this.root.dataset.state = "live";
        } catch (error) {
          this.player?.set(false);
          this.root.dataset.state = "error";
          this.say(`These settings could not be drawn, so the figure is out of date (${error.message}).`);
        }
        clearTimeout(slow);
        this.root.classList.toggle("jl-working", false); // unlike remove, it writes nothing if the class is absent
      }
      this.drawing = false;
      this.root.removeAttribute("aria-busy");
    }

    /** A form is wrong whenever a number is half typed. It keeps its height and its buttons then, so nothing moves. */
    show(html, downloads) {
      if (this.worksheet) return this.worksheet.show(html);
      const output = this.part("output");
      const held = this.root.classList.contains("jl-form") && html.includes('class="jl-note jl-error"');
      if (held) output.style.setProperty("--jl-held", `${output.offsetHeight}px`);
      else output.style.removeProperty("--jl-held");
      this.showPanels(html);
      if (!held) this.showDownloads(downloads);
    }

    showPanels(html) {
      if (html !== this.shown) jointlib.patch(this.part("output"), (this.shown = html));
    }

    showDownloads(labels) {
      const row = this.part("downloads");
      if (row.textContent === labels.join("")) return;
      row.replaceChildren(
        ...labels.map((label) => {
          const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
          button.dataset.action = "download";
          return button;
        }),
      );
    }

    switchOff(reason) {
      this.off = true;
      clearTimeout(Explorer.addressTimer);
      this.player?.set(false);
      if (this.shown) this.showPanels(this.first);
      this.values = { ...this.defaults };
      this.showValues();
      const needPython = 'input, select, textarea, [data-act], [data-action]:not([data-action="fill"], [data-action="print"])';
      for (const control of this.root.querySelectorAll(needPython)) control.disabled = true;
      this.root.dataset.state = "error";
      this.root.removeAttribute("aria-busy");
      this.say(reason);
    }

    async pressed(button) {
      const actions = {
        reset: () => this.set(this.defaults),
        play: () => {
          this.player.set(!this.player.playing);
          if (!this.player.playing) this.set({}); // the address gets the frame that it stopped at
        },
        back: () => this.step(button, -1),
        next: () => this.step(button, 1),
        link: () => this.copyLink(),
        fill: () => this.fill(!this.root.classList.contains("jl-filled")),
        print: () => this.print(),
        download: () => this.download(button.textContent),
      };
      try {
        await actions[button?.dataset.action]?.();
      } catch (error) {
        this.say(`That did not work (${error.message}).`);
      }
    }

    async writeAddress() {
      const { link, refused } = await this.ask("link", this.pasted && { values: { ...this.values, [this.pasted]: "" } });
      if (refused) throw new Error(refused);
      history.replaceState(null, "", link);
    }

    async copyLink() {
      await this.writeAddress();
      try {
        await navigator.clipboard.writeText(location.href);
        this.say("Copied. The link opens this explorer with these settings.");
      } catch {
        this.say("The link to these settings is in the address bar; copy it from there.");
      }
    }

    async open(link) {
      const { values, refused } = await this.ask("open", { link }).catch((error) => ({ refused: error.message }));
      if (values) this.player?.set(false);
      if (values) this.values = values;
      if (values) this.worksheet?.forget();
      this.showValues();
      this.say(refused ?? "");
    }

    async download(label) {
      const { name, type, content, refused } = await this.ask("download", { label });
      if (refused) return this.say(refused);
      const address = URL.createObjectURL(new Blob([content], { type }));
      Object.assign(document.createElement("a"), { href: address, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    }

    print() {
      this.fill(false);
      this.root.classList.add("jl-printed");
      addEventListener("afterprint", () => this.root.classList.remove("jl-printed"), { once: true });
      window.print();
    }

    /** The class alone fills the window, where a browser has no full screen to give. */
    fill(on) {
      if (on === this.root.classList.contains("jl-filled")) return;
      if (on) this.scrolledTo = scrollY;
      this.root.classList.toggle("jl-filled", on);
      this.root.querySelector('[data-action="fill"]').textContent = on ? "Leave full screen" : "Full screen";
      if (on) this.root.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) document.exitFullscreen();
      if (on) this.fit();
      else scrollTo({ top: this.scrolledTo, behavior: "instant" });
    }

    /** The largest zoom at which everything fits the screen. */
    fit() {
      const { root } = this;
      if (!root.classList.contains("jl-filled")) return;
      for (let zoom = root.clientWidth / 970; ; zoom *= 0.96) {
        root.style.setProperty("--jl-zoom", Math.max(zoom, 1));
        if (zoom <= 1 || root.scrollHeight <= root.clientHeight) return;
      }
    }
  }

  /** The explorer that the address is for. A link that names none of them is still answered, by the first. */
  function linked(explorers) {
    if (!location.hash.startsWith("#jl=")) return undefined;
    const id = location.hash.split(/:|%3A/i)[1];
    const explorer = explorers.find((candidate) => candidate.id === id) ?? explorers[0];
    explorer.root.scrollIntoView({ behavior: "instant" });
    return explorer;
  }

  async function main() {
    const roots = [...document.querySelectorAll(".jl-explorer")];
    if (!roots.length) return;
    const python = jointlib.python();
    const explorers = roots.map((root) => new Explorer(root, python));
    const all = (act) => explorers.forEach(act);
    addEventListener("resize", () => all((explorer) => explorer.fit()));
    addEventListener("keydown", ({ key }) => key === "Escape" && all((explorer) => explorer.fill(false)));
    addEventListener("fullscreenchange", () => document.fullscreenElement || all((explorer) => explorer.fill(false)));

    // Nothing is drawn before the link is read, so that its explorer goes live with the link's settings.
    all((explorer) => (explorer.drawing = true));
    const [first, link] = [linked(explorers), location.hash];
    first?.root.setAttribute("aria-busy", "true");
    const slow = setTimeout(
      () => all((explorer) => explorer.say("Python is slow to arrive. The controls will work once it has.")),
      SLOW_START,
    );
    try {
      await python.started;
    } catch (error) {
      return all((explorer) => explorer.switchOff(error.message));
    } finally {
      clearTimeout(slow);
    }
    all((explorer) => explorer.say(""));
    await first?.open(link);
    linked(explorers); // the mathematics above it has been set by now, and has moved it
    const hidden = Number.MAX_SAFE_INTEGER; // on another slide
    const distance = ({ root }) => (root.offsetHeight ? Math.abs(root.getBoundingClientRect().top) : hidden);
    for (const explorer of explorers.toSorted((a, b) => distance(a) - distance(b))) {
      explorer.drawing = false;
      explorer.redraw();
    }
    addEventListener("hashchange", async () => {
      const explorer = linked(explorers);
      await explorer?.open(location.hash);
      explorer?.redraw();
    });
  }

  main();
})();
