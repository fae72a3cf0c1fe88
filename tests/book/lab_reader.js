// What a reader does and sees in a notebook in JupyterLab. `test_downloads_in_jupyterlab.py` evaluates it in the tab.
// Nothing here waits: each function acts at once, or says whether something is so yet.
() => {
  const { panel } = window;
  const all = (selector, root = panel.node) => [...root.querySelectorAll(selector)];
  const cells = (type) => panel.content.widgets.filter((cell) => cell.model.type === type);
  const outputs = (cell) => cell.model.outputs.toJSON();
  const WIDGET = "application/vnd.jupyter.widget-view+json";
  const BROKEN_EQUATION = "mjx-merror, pre[title], .text-yellow-600:not([title$='Not Found'])";
  const RAW = /\{[a-z:]+\}|\]\{|\]\(|\$|\\[a-zA-Z]+|:::|```|\*\*|<\/?span|\)=|Unknown Directive/;

  // An exception in a widget's callback belongs to no cell, so it is caught here as it leaves the kernel.
  const raised = [];
  panel.sessionContext.iopubMessage.connect((_, { header, content }) => {
    if (header.msg_type === "error") raised.push(`the kernel raised ${content.ename}: ${content.evalue}`);
  });

  function faultsOfProse(cell) {
    const shown = cell.node.querySelector(".myst, .jp-MarkdownOutput").cloneNode(true);
    const faults = all(BROKEN_EQUATION, shown).map((error) => `equation error: ${error.textContent}`);
    faults.push(...all("[title$='Not Found']", shown).map((lost) => `lost reference: ${lost.textContent}`));
    faults.push(...all("[title='Link to this Equation']", shown).map(() => "a number that is not the book's"));
    for (const verbatim of all(`code, pre, .katex, mjx-container, ${BROKEN_EQUATION}`, shown)) verbatim.remove();
    const raw = RAW.exec(shown.textContent);
    return raw ? [...faults, `raw markup: ${shown.textContent.slice(raw.index, raw.index + 60)}`] : faults;
  }

  const faultsOfWidgets = () => [
    ...raised,
    ...all(".jupyter-widgets-error-widget").map(() => "widget error: a part did not load"),
    ...all(".jp-OutputArea-output.jupyter-widgets").map((output) => `widget error: ${output.textContent}`),
  ];

  /** A widget's parts are made one by one, after its cell has finished. */
  async function made(view) {
    await Promise.all((view.children_views?.views ?? []).map(async (child) => made(await child)));
  }

  const playButtons = () => all(".widget-play button:first-child");
  let redrawn;

  return {
    faultsOfWidgets,
    faultsOfProse: () => cells("markdown").flatMap(faultsOfProse),
    proseIsShown: () => cells("markdown").every((cell) => cell.node.querySelector(".myst, .jp-MarkdownOutput")?.textContent),

    async widgetsMade(manager) {
      for (const { data } of cells("code").flatMap(outputs)) {
        if (!data?.[WIDGET]) continue;
        const model = await manager.get_model(data[WIDGET].model_id);
        for (const view of Object.values(model.views)) await made(await view);
      }
    },
    widgetsAreShown: () =>
      cells("code").every(
        (cell) =>
          outputs(cell).filter(({ data }) => data?.[WIDGET]).length ===
          all(".jp-OutputArea-output.lm-Panel > .lm-Widget", cell.node).length,
      ),
    scriptsAreLive: () =>
      all(".jl-widget:has(.jl-handle)").every((explorer) => explorer.dataset.handles === "live") &&
      all(".jl-worksheet:not([inert] *)").every((form) => form.dataset.state === "live"),

    commit(cell) {
      const question = panel.content.widgets[cell].node;
      question.querySelector("input[type=radio]").click();
      question.querySelector("button.mod-primary").click();
    },
    isAnswered: (cell) => panel.content.widgets[cell].node.querySelector(".jl-reply"),
    shows(html) {
      const words = new DOMParser().parseFromString(html, "text/html").body.textContent;
      return all(".jl-widget > .widget-html .widget-html-content").some((output) => output.textContent === words);
    },

    countPlayers: () => playButtons().length,
    /** The drawing is watched from before the press, since a round can end on the frame that it began with. */
    play(player) {
      const button = playButtons()[player];
      const drawing = button.closest(".jl-widget").querySelector(".jl-panels").closest(".widget-html-content");
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        if (button.querySelector(".fa-pause")) button.click(); // unless it has ended, when this would start it again
        redrawn = player;
      });
      watcher.observe(drawing, { childList: true });
      button.click();
    },
    hasPlayed: (player) => redrawn === player,

    /** The kernel answers in turn, so it has by then dealt with all that was sent before. */
    async kernelCaughtUp() {
      await panel.sessionContext.session.kernel.requestExecute({ code: "", silent: true }).done;
    },
  };
};
