// Runs the library in Pyodide, off the page's thread. The worker's name says where things are. Its first message is
// answered once Python has started; the rest go to bridge.py.
//
// A reader's first page starts Python and imports the library, and leaves a copy of Python's memory in the browser's
// cache storage. Later pages begin from that snapshot. A page that cannot keep one, or read one, starts as the first.

const SHELF = `jointlib ${new URL(".", location)}`; // one host may serve several editions
const LIBRARY = "/library.zip"; // imported as it is: a page needs too few of its modules to be worth unpacking it
// Nothing that is imported becomes garbage, so the collector need not look at it, now or in any later redraw.
const FIRST_IMPORT = `
import gc, importlib, sys
sys.path.insert(0, "${LIBRARY}")
gc.disable()
import bridge
gc.freeze()
gc.enable()
importlib.invalidate_caches()  # what a snapshot knows of files would go stale`;

/** The response that holds the snapshot kept under `key`, if there is one. */
async function kept(key) {
  try {
    return await caches.match(key, { cacheName: SHELF });
  } catch {
    return undefined; // not served by https, or the reader forbids storage
  }
}

/** Keep a snapshot in place of any other. It is taken at once, so it holds nothing of the reader's. */
async function keep(key, python) {
  const snapshot = new Response(python.makeMemorySnapshot());
  const shelf = await caches.open(SHELF);
  for (const old of await shelf.keys()) await shelf.delete(old);
  await shelf.put(key, snapshot);
}

/** Rejects if the .wasm is missing or broken, which Pyodide only logs before it waits for ever. */
function brokenWasm() {
  return new Promise((_, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...args) => {
      const instance = instantiate(...args);
      instance.catch(() => reject(new Error("pyodide.asm.wasm is missing, damaged or served as the wrong type")));
      return instance;
    };
  });
}

async function fetchLibrary(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error("the library is missing; if the book has just been updated, reload the page");
  return response.arrayBuffer();
}

async function start({ pyodide, library }) {
  async function load(options) {
    const started = import(`${pyodide}pyodide.mjs`).then(({ loadPyodide }) => loadPyodide({ indexURL: pyodide, ...options }));
    const [python, archive] = await Promise.race([Promise.all([started, fetchLibrary(library)]), brokenWasm()]);
    python.FS.writeFile(LIBRARY, new Uint8Array(archive)); // a snapshot holds no files
    return python;
  }

  // The library's name and this script's address each hold a hash of the content, so no other build shares the key.
  const key = library + location.search;
  const snapshot = await kept(key);
  if (snapshot) {
    try {
      const python = await load({ _loadSnapshot: snapshot.arrayBuffer() });
      python.runPython("import random; random.seed()"); // or every page would draw the same numbers
      return { answer: python.pyimport("bridge").answer, resumed: true };
    } catch (error) {
      console.warn("Python starts afresh, because its snapshot did not load.", error);
    }
  }
  const python = await load({ _makeSnapshot: true });
  python.runPython(FIRST_IMPORT);
  keep(key, python).catch(() => {}); // no room, say: the next page is only slower
  return { answer: python.pyimport("bridge").answer, resumed: false };
}

/** Drawing the page's first explorer imports its chapter, while the page is still busy with its own scripts. */
function rehearse(answer, explorer) {
  if (explorer) answer(JSON.stringify({ action: "render", explorer, values: {} }));
}

const settings = JSON.parse(self.name);
const started = start(settings);
started.then(({ answer }) => rehearse(answer, settings.first)).catch(() => {}); // the page will ask, and be told why
let answer;

onmessage = async ({ data }) => {
  try {
    if (answer) return postMessage(JSON.parse(answer(JSON.stringify(data))));
    const python = await started;
    answer = python.answer;
    postMessage({ resumed: python.resumed });
  } catch (error) {
    postMessage({ failed: String(error?.message ?? error).trim().split("\n").pop() });
  }
};
