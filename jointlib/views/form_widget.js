// Follows form.js in Jupyter, where it is the front end of `FormWidget`. The kernel answers as the page's Python does.

export default {
  render({ model, el }) {
    document.documentElement.dataset.jlAnywidget = "live"; // hides what stands in for it
    el.innerHTML = model.get("html");
    el.dataset.lmSuppressShortcuts = "true"; // or a key pressed on a menu or a button would act on the cell
    const root = el.querySelector(".jl-worksheet");
    const fields = [...root.querySelectorAll("[name]")];
    const waiting = new Map();
    let values = model.get("values");
    let drawing;

    const ask = (request) =>
      new Promise((resolve, reject) => {
        const id = String(Math.random());
        waiting.set(id, (answer) => (answer.refused ? reject(new Error(answer.refused)) : resolve(answer)));
        model.send({ ...request, id, values });
      });
    const answered = ({ id, ...answer }) => {
      waiting.get(id)?.(answer);
      waiting.delete(id);
    };
    const say = (text) => (root.querySelector(".jl-message").textContent = text);

    async function draw() {
      try {
        for (let drawn; drawn !== values; ) {
          drawn = values;
          worksheet.show((await ask({ action: "render" })).html);
        }
        root.dataset.state = "live";
      } catch (error) {
        say(`These results are out of date (${error.message}).`);
      }
      drawing = undefined;
    }

    function set(changes) {
      values = { ...values, ...changes };
      for (const field of fields) {
        if (field.type === "checkbox") field.checked = values[field.name];
        else if (field.value !== values[field.name]) field.value = values[field.name];
      }
      say("");
      drawing ??= draw();
    }

    async function download(label) {
      const { name, type, content } = await ask({ action: "download", label });
      const address = URL.createObjectURL(new Blob([content], { type }));
      Object.assign(document.createElement("a"), { href: address, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    }

    /** From a frame that holds the form alone, since Jupyter would print the whole notebook. */
    function print() {
      el.querySelector("iframe")?.remove();
      const frame = Object.assign(document.createElement("iframe"), { title: "The sheet", tabIndex: -1 });
      frame.style = "position: absolute; width: 0; height: 0; border: 0";
      frame.srcdoc = `<!doctype html><meta charset="utf-8">${el.querySelector("style").outerHTML}${root.outerHTML}`;
      frame.onload = () => {
        frame.contentDocument.documentElement.style.cssText = document.documentElement.style.cssText;
        frame.contentWindow.print();
      };
      el.append(frame);
    }

    const act = async (name) => (await ask({ action: "act", name })).changes;
    const worksheet = new Worksheet(root, { values: () => values, set, act, drawn: () => drawing, say, print });
    root.addEventListener("input", ({ target }) => {
      set({ [target.name]: target.type === "checkbox" ? target.checked : target.value });
    });
    root.addEventListener("click", ({ target }) => {
      if (target.dataset.action === "download") download(target.textContent).catch((error) => say(error.message));
    });
    root.querySelector('[data-action="link"]').remove(); // a notebook has no address to share
    const setByKernel = (message) => (message.changes && !message.id ? set(message.changes) : answered(message));
    model.on("msg:custom", setByKernel);
    set({});
    return () => {
      model.off("msg:custom", setByKernel);
      document.removeEventListener("click", worksheet.clickedAway);
    };
  },
};
