// node precompile.mjs PYODIDE_FOLDER OUT.zip [LIBRARY.zip STANDARD_LIBRARY.zip]
// Python spends much of its start compiling source. This writes an archive with bytecode in its place, which only
// Pyodide's own Python can make: for every module of LIBRARY, or else for those of Pyodide's that a page loads.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, target, library, stdLibURL] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const python = await loadPyodide({ stdLibURL });
if (library) python.FS.writeFile("/library.zip", readFileSync(library));
python.runPython(`
import base64, bisect, csv, dataclasses, html, json, pathlib, pkgutil, random, statistics, typing, urllib.parse
import encodings.cp437, encodings.utf_8_sig, importlib.util, marshal, os, shutil, sys, tempfile, zipfile

whole = os.path.exists("/library.zip")
source = "/library.zip" if whole else next(path for path in sys.path if path.endswith(".zip"))
loaded = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
UNCHECKED = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # PEP 552
with zipfile.ZipFile(source) as old, zipfile.ZipFile("/compiled.zip", "w") as new:
    for name in old.namelist():
        content = old.read(name)
        if name.endswith(".py") and (whole or f"{source}/{name}" in loaded):
            name, content = name + "c", UNCHECKED + marshal.dumps(compile(content, name, "exec", dont_inherit=True))
        new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
`);
writeFileSync(target, python.FS.readFile("/compiled.zip"));
