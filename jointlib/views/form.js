// Runs the form of form_markup.py, in the book and in Jupyter. It places what Python sends, and works nothing out.
//
// `host` gives: values(), set(changes), act(name) for the changes that an act makes, drawn() for when the results
// are those of the present values, say(text), and print().
class Worksheet {
  constructor(root, host) {
    const { acting, pasted } = JSON.parse(root.dataset.settings);
    Object.assign(this, { root, host, acting, pasted, history: [], sources: new Map() });
    this.output = root.querySelector(".jl-output > .jl-panels");
    this.menu = root.querySelector(".jl-menu");
    root.addEventListener("input", (event) => this.chosen(event), true);
    root.addEventListener("click", ({ target }) => this.pressed(target.closest("button")));
    root.addEventListener("focusin", ({ target }) => this.light(target.closest(".jl-box")?.querySelector("[name]").name));
    root.addEventListener("focusout", () => this.light());
    root.addEventListener("keydown", ({ key }) => key === "Escape" && this.closeMenu());
    this.clickedAway = ({ target }) => this.menu.contains(target) || (this.menu.open = false);
    document.addEventListener("click", this.clickedAway);
    this.light();
  }

  /** Some menus do more than set their own value. */
  chosen(event) {
    const { name, value, dataset } = event.target;
    if (!("starts" in dataset) && !this.acting.includes(name)) return;
    event.stopPropagation();
    this.act(`${name || "start"}:${value}`);
  }

  pressed(button) {
    if (!button) return;
    if (button.dataset.act) this.act(button.dataset.act);
    else if ("undo" in button.dataset) this.undo();
    else if ("print" in button.dataset) this.print();
    else this.closeMenu();
  }

  closeMenu() {
    if (this.menu.open) this.menu.querySelector("summary").focus();
    this.menu.open = false;
  }

  async act(name) {
    const kind = name.split(":")[0];
    let changes;
    try {
      changes = await this.host.act(name);
    } catch (error) {
      this.host.set({});
      return this.host.say(`That did not work (${error.message}).`);
    }
    const values = this.host.values();
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, values[key]]));
    if (this.acting.includes(kind)) this.forget();
    else if (kind !== "cage" && Object.keys(changes).some((key) => changes[key] !== before[key])) this.history.push({ kind, before });
    this.host.set(changes);
    await this.host.drawn();
    if (kind === "fix") this.output.querySelector("[data-undo]")?.focus({ preventScroll: true });
    if (kind === "cage") this.output.querySelector(".jl-cage button")?.focus({ preventScroll: true });
    if (kind === "row") {
      this.root.scrollIntoView();
      this.root.querySelector(".jl-glance").focus({ preventScroll: true });
    }
  }

  /** What could be undone belongs to another joint, or is in other units. */
  forget() {
    this.history = [];
  }

  undo() {
    if (this.history.length) this.host.set(this.history.pop().before);
  }

  async print() {
    await this.host.drawn();
    if (this.root.classList.contains("jl-stale")) return this.host.say("Mend the marked boxes before you print.");
    if (!this.host.values().sheet) this.host.set({ sheet: true });
    await this.host.drawn();
    this.host.print();
  }

  /** Only the regions that changed are replaced, and the box being typed in stays where it is on the screen. */
  show(html) {
    const box = document.activeElement?.closest(".jl-box, .jl-paste");
    const top = box?.getBoundingClientRect().top;
    const template = Object.assign(document.createElement("template"), { innerHTML: html });
    const fresh = template.content.firstElementChild;
    for (const region of fresh.querySelectorAll(":scope > [data-region]:not(.jl-side), .jl-side > *")) {
      this.replace(region);
    }
    this.showFaults([...fresh.querySelectorAll(":scope > .jl-error")]);
    const state = fresh.querySelector("[data-boxes]");
    if (state) this.showBoxes(JSON.parse(state.dataset.boxes));
    this.root.querySelector(".jl-tools [data-undo]").disabled = !this.history.length;
    for (const undo of this.output.querySelectorAll("[data-undo]")) undo.hidden = this.history.at(-1)?.kind !== "fix";
    this.light(this.lit);
    const moved = box ? box.getBoundingClientRect().top - top : 0;
    if (Math.abs(moved) > 1) scrollBy({ top: moved, behavior: "instant" });
  }

  replace(region) {
    const [name, source] = [region.dataset.region, region.outerHTML];
    if (this.sources.get(name) === source) return;
    this.sources.set(name, source);
    const old = this.output.querySelector(`[data-region="${name}"]`);
    const { scrollTop } = old;
    old.replaceChildren(...region.childNodes);
    old.scrollTop = scrollTop;
  }

  showFaults(notes) {
    this.root.querySelector(".jl-faults")?.remove();
    this.root.classList.toggle("jl-stale", notes.length > 0);
    if (!notes.length) return;
    const banner = Object.assign(document.createElement("div"), { className: "jl-faults" });
    const heading = { className: "jl-heading", textContent: "Out of date: these results are for the last good input." };
    banner.append(Object.assign(document.createElement("p"), heading), ...notes);
    this.root.querySelector(".jl-glance").prepend(banner);
  }

  showBoxes({ boxes, start, footer }) {
    for (const box of this.root.querySelectorAll(".jl-box")) {
      const field = box.querySelector("[name]");
      const { unit = "", said = "", bad = false, unused = false, notable = false } = boxes[field.name] ?? {};
      const newlyBad = bad && field.getAttribute("aria-invalid") !== "true";
      const newlyNotable = notable && !box.classList.contains("jl-notable");
      box.classList.toggle("jl-notable", notable);
      if ((newlyBad || newlyNotable) && box.parentElement.matches("details")) box.parentElement.open = true;
      field.setAttribute("aria-invalid", bad);
      box.hidden = unused;
      box.querySelector(".jl-unit").textContent = unit;
      box.querySelector(".jl-said").textContent = said;
    }
    for (const fold of this.root.querySelectorAll(".jl-boxes summary")) {
      const count = fold.parentElement.querySelectorAll(".jl-notable").length;
      fold.dataset.given = count ? `${count} given` : "";
    }
    this.root.querySelector("[data-starts]").value = start;
    document.documentElement.style.setProperty("--jl-footer", `"${CSS.escape(footer)}"`);
  }

  /** Light a box's dimension. Where the drawings are not beside the boxes, a copy of one stays in view above them. */
  light(name) {
    this.lit = name;
    const lights = [...this.output.querySelectorAll(".jl-light")];
    for (const light of lights) light.classList.toggle("jl-lit", light.dataset.for === name);
    const pictures = [...this.output.querySelectorAll(".jl-drawings .jl-picture")];
    const holder = pictures.findIndex((picture) => picture.querySelector(".jl-lit"));
    if (holder >= 0) this.peeked = holder;
    const gist = this.output.querySelector(".jl-faults .jl-heading, .jl-verdict b");
    const line = Object.assign(document.createElement("p"), { textContent: gist.textContent });
    const copy = pictures[this.peeked ?? 0].cloneNode(true);
    for (const unlit of copy.querySelectorAll(".jl-light:not(.jl-lit)")) unlit.remove();
    this.root.querySelector(".jl-peek").replaceChildren(copy, line);
  }
}
