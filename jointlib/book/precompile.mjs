// node precompile.mjs PYODIDE_FOLDER OUT.zip
// Pyodide ships its standard library as source, and spends much of its start compiling it. This writes the same
// archive with bytecode in place of the modules that a page loads. Only Pyodide's own Python can make that bytecode.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, target] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const python = await loadPyodide();
python.runPython(`
import base64, bisect, csv, dataclasses, html, json, pathlib, pkgutil, random, statistics, typing, urllib.parse
import encodings.cp437, encodings.utf_8_sig, importlib.util, marshal, shutil, sys, tempfile, zipfile

source = next(path for path in sys.path if path.endswith(".zip"))
loaded = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
UNCHECKED = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # PEP 552
with zipfile.ZipFile(source) as old, zipfile.ZipFile("/compiled.zip", "w") as new:
    for name in old.namelist():
        content = old.read(name)
        if f"{source}/{name}" in loaded:
            name, content = name + "c", UNCHECKED + marshal.dumps(compile(content, name, "exec", dont_inherit=True))
        new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
`);
writeFileSync(target, python.FS.readFile("/compiled.zip"));
