// `jointlib.patch(element, html)` gives what `innerHTML = html` would, but touches only what differs. Most of a picture
// is the same from one frame to the next, and the browser then need not style it and lay it out again.
(() => {
  "use strict";

  function patchChildren(parent, wanted) {
    let old = parent.firstChild;
    for (const node of [...wanted.childNodes]) {
      if (!old) {
        parent.append(node);
        continue;
      }
      const next = old.nextSibling;
      if (old.nodeName !== node.nodeName) old.replaceWith(node);
      else if (!old.isEqualNode(node)) patchNode(old, node);
      old = next;
    }
    while (old) {
      const next = old.nextSibling;
      old.remove();
      old = next;
    }
  }

  function patchNode(old, node) {
    if (old.nodeType !== Node.ELEMENT_NODE) {
      old.nodeValue = node.nodeValue;
      return;
    }
    for (const name of old.getAttributeNames()) if (!node.hasAttribute(name)) old.removeAttribute(name);
    for (const name of node.getAttributeNames()) {
      const value = node.getAttribute(name);
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    patchChildren(old, node);
  }

  const parsed = document.createElement("template");

  function patch(element, html) {
    parsed.innerHTML = html;
    patchChildren(element, parsed.content);
  }

  window.jointlib = { ...window.jointlib, patch };
})();
