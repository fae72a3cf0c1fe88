// What a reader does and sees in a notebook in JupyterLab, for `test_downloads_in_jupyterlab.py`.

const WIDGET = "application/vnd.jupyter.widget-view+json";
const BROKEN_EQUATION = "pre[title], .text-yellow-600:not([title$='Not Found'])";
const RAW = /\{[a-z:]+\}|\]\{|\]\(|\$|\\[a-zA-Z]+|:::|```|\*\*|<\/?span|\)=|Unknown Directive/;

/** @typedef {{ node: HTMLElement, model: any }} Cell */

/** @type {(root: Element, selector: string) => HTMLElement[]} */
const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/** @type {(cell: Cell) => string[]} The ids of the widgets that it has put out. */
const widgetsOf = (cell) =>
  cell.model.outputs.toJSON().flatMap((/** @type {any} */ output) => output.data?.[WIDGET]?.model_id ?? []);

/** @param {HTMLElement} prose */
function faultsOf(prose) {
  const shown = /** @type {HTMLElement} */ (prose.cloneNode(true));
  const faults = [
    ...all(shown, BROKEN_EQUATION).map((error) => `equation error: ${error.textContent}`),
    ...all(shown, "[title$='Not Found']").map((lost) => `lost reference: ${lost.textContent}`),
    ...all(shown, "[title='Link to this Equation']").map(() => "a number that is not the book's"),
  ];
  for (const verbatim of all(shown, `code, pre, .katex, ${BROKEN_EQUATION}`)) verbatim.remove();
  const raw = RAW.exec(shown.textContent);
  return raw ? [...faults, `raw markup: ${shown.textContent.slice(raw.index, raw.index + 60)}`] : faults;
}

/** @param {any} view A widget's parts are made one by one, after its cell has finished. */
async function made(view) {
  for (const child of view.children_views?.views ?? []) await made(await child);
}

export class Reader {
  /** @type {string[]} */
  raised = [];
  /** @type {Set<number>} */
  played = new Set();

  /** @param {any} panel */
  constructor(panel) {
    /** @type {HTMLElement} */
    this.node = panel.node;
    /** @type {Cell[]} */
    this.cells = panel.content.widgets;
    this.code = this.cells.filter(({ model }) => model.type === "code");
    // An exception in a widget's callback belongs to no cell, so it is caught as it leaves the kernel.
    panel.sessionContext.iopubMessage.connect((/** @type {unknown} */ _, /** @type {any} */ { header, content }) => {
      if (header.msg_type === "error") this.raised.push(`the kernel raised ${content.ename}: ${content.evalue}`);
    });
  }

  /** False until all of it is shown. */
  faultsOfProse() {
    const written = this.cells.filter(({ model }) => model.type === "markdown" && model.sharedModel.source.trim());
    const prose = written.map(({ node }) => all(node, ".myst")[0]);
    return prose.every((part) => part?.textContent) && prose.flatMap(faultsOf);
  }

  faultsOfWidgets() {
    return [
      ...this.raised,
      ...all(this.node, ".jupyter-widgets-error-widget").map(() => "widget error: a part did not load"),
      ...all(this.node, ".jp-OutputArea-output.jupyter-widgets").map((output) => `widget error: ${output.textContent}`),
    ];
  }

  widgetsAreShown() {
    const shown = ".jp-OutputArea-output.lm-Panel > .lm-Widget";
    return this.code.every((cell) => all(cell.node, shown).length === widgetsOf(cell).length);
  }

  /** @param {any} manager */
  async widgetsMade(manager) {
    for (const id of this.code.flatMap(widgetsOf)) {
      for (const view of Object.values((await manager.get_model(id)).views)) await made(await view);
    }
  }

  scriptsAreLive() {
    return (
      all(this.node, ".jl-widget:has(.jl-handle)").every((explorer) => explorer.dataset.handles === "live") &&
      all(this.node, ".jl-worksheet:not([inert] *)").every((form) => form.dataset.state === "live")
    );
  }

  /** @param {number} cell */
  commit(cell) {
    for (const part of ["input[type=radio]", "button.mod-primary"]) all(this.cells[cell].node, part)[0].click();
  }

  /** @param {number} cell */
  isAnswered(cell) {
    return all(this.cells[cell].node, ".jl-reply").length > 0;
  }

  /** @param {string} html */
  shows(html) {
    const words = new DOMParser().parseFromString(html, "text/html").body.textContent;
    return all(this.node, ".jl-widget > .widget-html .widget-html-content").some((part) => part.textContent === words);
  }

  players() {
    return all(this.node, ".jl-widget:has(.widget-play)");
  }

  /**
   * The drawing is watched from before the press, since a round can end on the frame that it began with.
   * @param {number} player
   */
  play(player) {
    const [button] = all(this.players()[player], ".widget-play button");
    const watcher = new MutationObserver(() => {
      watcher.disconnect();
      if (button.querySelector(".fa-pause")) button.click(); // unless it has ended, when this would start it again
      this.played.add(player);
    });
    watcher.observe(all(this.players()[player], ".widget-html-content:has(.jl-panels)")[0], { childList: true });
    button.click();
  }

  /** @param {number} player */
  hasPlayed(player) {
    return this.played.has(player);
  }
}
