// Whatever is too wide for the page scrolls in its own box, which the keyboard must be able to reach.
(() => {
  "use strict";

  function markWideBoxes() {
    for (const formula of document.querySelectorAll("article span.math")) {
      const room = formula.closest("p, li, dd, div").clientWidth;
      formula.classList.toggle("jl-wide", formula.firstElementChild?.offsetWidth > room);
    }
    for (const box of document.querySelectorAll("article :is(div.math, .jl-wide, pre, .output)")) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
  }

  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    markWideBoxes();
    addEventListener("resize", markWideBoxes);
    document.addEventListener("toggle", markWideBoxes, true);
  });
})();
