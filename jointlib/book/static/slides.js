// Starts reveal.js on a lecture of lectures/pages.py, and settles what it shares with the explorers and questions.
(() => {
  "use strict";

  const LARGEST = 1.75;

  /** Scale the slide's explorer, question or panels to their room. While the slide is up they only ever shrink. */
  function fit(stage, afresh) {
    const content = stage.firstElementChild;
    if (!content.offsetHeight) return;
    const room = Math.min(stage.clientWidth / content.offsetWidth, stage.clientHeight / content.offsetHeight, LARGEST);
    const present = Number(content.style.scale);
    if (afresh || !present || room < present) content.style.scale = room;
  }

  function shown({ previousSlide, currentSlide }) {
    previousSlide?.querySelector('.jl-playing [data-action="play"]')?.click();
    if (previousSlide?.contains(document.activeElement)) document.activeElement.blur();
    for (const stage of currentSlide.querySelectorAll(".jl-stage")) fit(stage, true);
  }

  const resized = new ResizeObserver((entries) => entries.forEach(({ target }) => fit(target.closest(".jl-stage"))));
  for (const box of document.querySelectorAll(".jl-stage, .jl-stage > div")) resized.observe(box);

  // A control that has the focus keeps its keys, but for the two that a presenter's clicker sends.
  const inControl = ({ target }) => target.closest?.(".jl-stage :is(input, select, button, summary, [tabindex])");
  addEventListener(
    "keydown",
    (event) => {
      if (!inControl(event) || !["PageDown", "PageUp", "Escape"].includes(event.key)) return;
      event.preventDefault();
      event.stopPropagation();
      event.target.blur();
      if (event.key === "PageDown") Reveal.next();
      if (event.key === "PageUp") Reveal.prev();
    },
    true,
  );

  // A prediction's explorer is on another slide.
  addEventListener(
    "click",
    (event) => {
      const question = event.target.closest('[data-action="see"]')?.closest(".jl-question");
      if (!question) return;
      event.stopPropagation();
      const explorer = document.querySelector(`[data-explorer="${question.dataset.shows}"]`);
      Reveal.slide(Reveal.getIndices(explorer.closest("section")).h);
    },
    true,
  );

  // A hidden slide's formulas would fetch their fonts only when shown, and by then the network may have gone.
  addEventListener("load", async () => {
    await MathJax.startup.promise;
    document.fonts.forEach((font) => font.load().catch(() => {}));
  });

  Reveal.on("ready", shown);
  Reveal.on("slidechanged", shown);
  Reveal.initialize({
    width: 1280,
    height: 720,
    margin: 0.02,
    maxScale: 4,
    center: false,
    hash: true,
    slideNumber: "c/t",
    transition: "none",
    controlsTutorial: false,
    viewDistance: 1,
    mobileViewDistance: 1,
    scrollActivationWidth: null,
    keyboardCondition: (event) => !inControl(event),
    plugins: [RevealNotes],
  });
})();
