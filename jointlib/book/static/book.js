// What the theme leaves out for those who use a keyboard, a screen reader or a printer.
(() => {
  "use strict";

  for (const toggle of document.querySelectorAll(".bd-sidenav summary")) {
    toggle.setAttribute("aria-label", `Pages of ${toggle.closest("li").querySelector("a").textContent}`);
  }
  for (const search of document.querySelectorAll(".search-button-field")) search.removeAttribute("aria-label");
  for (const button of document.querySelectorAll(".theme-switch-button")) {
    button.removeAttribute("aria-label"); // it would hide the icon's own label, which says the present mode
    button.insertAdjacentHTML("afterbegin", '<span class="visually-hidden">Colour mode: </span>');
  }
  for (const entry of document.querySelectorAll("[role=doc-biblioentry]")) entry.setAttribute("role", "listitem");
  for (const line of document.querySelectorAll(".sig :is(dl, dd)")) line.setAttribute("role", "none"); // only layout
  for (const cell of document.querySelectorAll("article .table td")) {
    cell.classList.toggle("jl-sentence", cell.textContent.length > 60); // on a phone, not a word to a line
  }

  /** Whatever is too wide for the page scrolls in its own box, which the keyboard must be able to reach. */
  function markWideBoxes() {
    const formulas = [...document.querySelectorAll("article span.math")];
    const wide = formulas.map((math) => math.firstElementChild?.offsetWidth > math.closest("p, li, dd, div").clientWidth);
    formulas.forEach((math, i) => math.classList.toggle("jl-wide", wide[i]));
    for (const box of document.querySelectorAll("article :is(div.math, .jl-wide, pre, .output)")) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
  }

  // Paper cannot be unfolded, so the browser's own Print gets the solutions and figures open, as the PDF has them.
  addEventListener("beforeprint", () => {
    const folds = [...document.querySelectorAll("article :is(.jl-fold, .jl-more):not([open])")];
    for (const fold of folds) fold.open = true;
    addEventListener("afterprint", () => folds.forEach((fold) => (fold.open = false)), { once: true });
  });

  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    markWideBoxes();
    addEventListener("resize", markWideBoxes);
    document.addEventListener("toggle", markWideBoxes, true);
  });
})();
