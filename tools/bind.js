// For pdf.py: turns the front page into the whole book, with a cover, a table of contents and links that stay inside.
async ([site, chosen]) => {
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const anchor = (url) => (url.pathname + url.hash).replace(/#$/, "").replace(/[^\w-]/g, "_");
  const contents = make("nav", { className: "jl-contents" });
  const pages = [];

  const waiting = chosen ? chosen.map((page) => new URL(page, site)) : [new URL(location.pathname, site)];
  for (const url of waiting) {
    const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
    const next = page.querySelector("link[rel=next]");
    if (next && !chosen) waiting.push(new URL(next.getAttribute("href"), url));

    const article = page.querySelector("article.bd-article");
    for (const unwanted of article.querySelectorAll(".headerlink, noscript, script")) unwanted.remove();
    for (const details of article.querySelectorAll("details")) details.open = true;
    for (const target of article.querySelectorAll("[id]")) target.id = anchor(new URL(`#${target.id}`, url));
    for (const link of article.querySelectorAll("a[href]")) {
      const to = new URL(link.getAttribute("href"), url);
      if (to.hash.startsWith("#jl=")) to.hash = "";
      if (to.origin === url.origin) link.setAttribute("href", `#${anchor(to)}`);
    }
    article.id = anchor(url);
    const level = page.querySelector(".bd-sidenav .toctree-l2.current") ? "jl-within" : "";
    const title = article.querySelector("h1").cloneNode(true).childNodes;
    contents.append(make("a", { href: `#${article.id}`, className: level }, ...title));
    pages.push(article);
  }

  document.title = document.querySelector(".logo__title").textContent;
  const cover = make("header", { className: "jl-cover" }, make("h1", {}, document.title));
  cover.append(document.querySelector(".extra_footer"), contents);
  document.documentElement.dataset.theme = "light";
  document.body.replaceChildren(make("main", { className: "jl-bound" }, cover, ...pages));
  // The copy for screen readers would print as a second, hidden formula.
  const options = { processHtmlClass: "math", enableMenu: false, menuOptions: { settings: { assistiveMml: false } } };
  window.MathJax = { options, chtml: { displayAlign: "left", displayIndent: "1em" } };
}
