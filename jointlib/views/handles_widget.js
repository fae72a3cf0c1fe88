// Follows handles.js in Jupyter, where it is the front end of `_Dragging` in widgets.py.

export default {
  render({ model, el }) {
    document.documentElement.dataset.jlAnywidget = "live"; // hides what stands in for it
    const move = (name, value) => {
      model.set("dragged", { name, value, at: performance.now() }); // the time makes a repeated value a change
      model.save_changes();
    };
    // The widget is drawn before it is put among its explorer's other parts; it gets a size when it is.
    const placed = new ResizeObserver(() => {
      const root = el.closest(".jl-widget");
      if (!root) return;
      placed.disconnect();
      watchHandles(root, { step: (name) => model.get("steps")[name], move });
      root.dataset.handles = "live";
    });
    placed.observe(el);
    return () => placed.disconnect();
  },
};
