// Folds and menus are <details>. A fold stays open across a refresh, and opens for a link that leads
// into it. A menu closes on Escape, and when the pointer or the focus goes elsewhere.
(() => {
  const on = (type, listener) => document.addEventListener(type, listener);
  let wereOpen = new Set();

  function reopen(root) {
    for (const fold of root.querySelectorAll("details[id]")) fold.open ||= wereOpen.has(fold.id);
  }

  on("htmx:beforeSwap", () => {
    wereOpen = new Set([...document.querySelectorAll("details[id][open]")].map((fold) => fold.id));
  });
  on("htmx:oobBeforeSwap", ({ detail }) => reopen(detail.fragment));
  on("htmx:afterSwap", ({ target }) => reopen(target));

  function reveal(element) {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }

  function revealLinked() {
    const linked = document.querySelector(":target");
    if (linked?.closest("details:not([open])")) {
      reveal(linked);
      linked.scrollIntoView();
    }
  }

  on("quenda:reveal", ({ target }) => reveal(target));
  addEventListener("hashchange", revealLinked);
  addEventListener("load", revealLinked);

  const openMenus = () => document.querySelectorAll(".menu[open]");

  for (const type of ["click", "focusin"]) {
    on(type, ({ target }) => {
      for (const menu of openMenus()) menu.open = menu.contains(target);
    });
  }

  on("keydown", ({ key }) => {
    if (key !== "Escape") return;
    for (const menu of openMenus()) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });
})();
