// Dragging a drawing's handles by mouse, touch or keyboard, in the page and in Jupyter alike.
// Python says where each handle lies at each value of its slider; this only finds the nearest place on that track.

/** `step(name)` gives a slider's step, and `move(name, value)` sets it. Redraws replace the handles, not `root`. */
function watchHandles(root, { step, move }) {
  const handles = () => [...root.querySelectorAll(".jl-handle")];
  let held; // while dragging: the handle's track on the screen, and where on the knob it was taken
  let keyed; // while a handle has the focus: which one, and the value last asked for

  function track(handle) {
    const { left, top, width, height } = handle.parentElement.getBoundingClientRect();
    return JSON.parse(handle.dataset.track).map(([value, x, y]) => ({ value, x: left + x * width, y: top + y * height }));
  }

  function nearest(stops, x, y) {
    const candidates = stops.slice(1).map((end, i) => {
      const start = stops[i];
      const [dx, dy] = [end.x - start.x, end.y - start.y];
      const along = Math.min(Math.max(((x - start.x) * dx + (y - start.y) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      const distance = Math.hypot(start.x + along * dx - x, start.y + along * dy - y);
      return { distance, value: start.value + along * (end.value - start.value) };
    });
    return candidates.reduce((best, next) => (next.distance < best.distance ? next : best)).value;
  }

  root.addEventListener("pointerdown", (event) => {
    const handle = event.target.closest(".jl-handle");
    keyed = undefined;
    if (!handle || event.button) return;
    event.preventDefault();
    const { left, top, width, height } = handle.getBoundingClientRect();
    const grip = [event.clientX - left - width / 2, event.clientY - top - height / 2];
    held = { name: handle.dataset.control, stops: track(handle), grip, pointer: event.pointerId };
    handle.focus({ preventScroll: true });
    root.setPointerCapture(event.pointerId);
    root.classList.add("jl-dragging");
  });
  root.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (held?.pointer === pointerId) move(held.name, nearest(held.stops, clientX - held.grip[0], clientY - held.grip[1]));
  });
  for (const release of ["pointerup", "pointercancel"]) {
    root.addEventListener(release, () => {
      held = undefined;
      root.classList.remove("jl-dragging");
    });
  }

  // An arrow key moves the knob its own way; where the track runs across that, up and right raise the value.
  root.addEventListener("keydown", (event) => {
    const handle = event.target.closest(".jl-handle");
    if (!handle) return;
    const stops = track(handle);
    const [first, last, name] = [stops[0], stops.at(-1), handle.dataset.control];
    const right = (last.x < first.x - 1 ? -1 : 1) * step(name);
    const up = (last.y > first.y + 1 ? -1 : 1) * step(name);
    const by = { ArrowRight: right, ArrowLeft: -right, ArrowUp: up, ArrowDown: -up, Home: -Infinity, End: Infinity };
    if (!(event.key in by)) return;
    event.preventDefault();
    event.stopPropagation(); // or the theme would turn the page
    const from = keyed?.value ?? Number(handle.getAttribute("aria-valuenow"));
    const value = Math.min(Math.max(from + by[event.key] * (event.shiftKey ? 10 : 1), first.value), last.value);
    keyed = { index: handles().indexOf(handle), value };
    move(name, value);
  });

  root.addEventListener("focusin", ({ target }) => {
    const index = handles().indexOf(target);
    if (index !== keyed?.index) keyed = index < 0 ? undefined : { index };
  });
  root.addEventListener("focusout", ({ target }) => {
    queueMicrotask(() => target.isConnected && document.activeElement !== handles()[keyed?.index] && (keyed = undefined));
  });
  new MutationObserver(() => {
    if (keyed && document.activeElement === document.body) handles()[keyed.index]?.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
