// Runs the library in Pyodide, off the page's thread. The first message says where things are; the rest go to bridge.py.

async function start({ pyodide, library }) {
  // Pyodide only logs a missing or broken .wasm, and then waits for ever.
  const broken = new Promise((_, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...args) => {
      const instance = instantiate(...args);
      instance.catch(() => reject(new Error("pyodide.asm.wasm is missing, damaged or served as the wrong type")));
      return instance;
    };
  });
  const archive = fetch(library).then((response) => {
    if (!response.ok) throw new Error("the library is missing; if the book has just been updated, reload the page");
    return response.arrayBuffer();
  });
  const started = import(`${pyodide}pyodide.mjs`).then(({ loadPyodide }) => loadPyodide({ indexURL: pyodide }));
  const [python, bytes] = await Promise.race([Promise.all([started, archive]), broken]);
  python.unpackArchive(bytes, "zip");
  return python.pyimport("bridge").answer;
}

let answer;

onmessage = async ({ data }) => {
  try {
    if (answer) return postMessage(JSON.parse(answer(JSON.stringify(data))));
    answer = await start(data);
    postMessage({});
  } catch (error) {
    postMessage({ failed: String(error?.message ?? error).trim().split("\n").pop() });
  }
};
