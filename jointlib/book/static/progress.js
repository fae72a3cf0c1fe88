// Which questions a reader has answered, kept in this browser alone. CONTRIBUTING.md records the format.
(() => {
  "use strict";

  const KEY = "jointlib-progress";
  const VERSION = 1;
  const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  const LECTURE = "lecture" in document.body.dataset; // a class's answers are not the teacher's progress
  let unsaved = LECTURE ? {} : undefined; // all of it, for as long as the page is open, where it is not stored

  /** Whatever is stored; nothing, if it is blocked or is not JSON. */
  function stored() {
    try {
      return JSON.parse(localStorage.getItem(KEY));
    } catch {
      return null;
    }
  }

  /** Each question's entry by its id, less any that is damaged. */
  function read() {
    if (unsaved) return unsaved;
    const found = stored();
    if (found?.version !== VERSION || !isObject(found.questions)) return {};
    const sound = ([, entry]) => ["right", "wrong"].includes(entry?.state) && (!("score" in entry) || Number.isFinite(entry.score));
    return Object.fromEntries(Object.entries(found.questions).filter(sound));
  }

  /** What a later edition of the book has stored is left as it is. */
  function write(questions) {
    unsaved = questions;
    if (LECTURE || stored()?.version > VERSION) return;
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, questions }));
      if (stored()) unsaved = undefined; // learning.py stands in for blocked storage with one that keeps nothing
    } catch {
      // blocked or full: `unsaved` holds it
    }
  }

  /** A question that has once been answered rightly stays so, and a challenge keeps its best score. */
  function record(id, state, score) {
    const questions = read();
    const before = questions[id];
    const entry = { state: before?.state === "right" ? "right" : state };
    if (Number.isFinite(score ?? before?.score)) entry.score = Math.max(score ?? 0, before?.score ?? 0);
    write({ ...questions, [id]: entry });
  }

  function clear() {
    if (LECTURE || stored()?.version > VERSION) return write({});
    unsaved = undefined;
    try {
      localStorage.removeItem(KEY);
    } catch {
      // blocked, so nothing was stored
    }
  }

  window.jointlib = { ...window.jointlib, progress: { read, write, record, clear, isKept: () => !unsaved } };
})();
