// Remembers which stands are ticked in an estate's table, which a refresh replaces and may reorder,
// and sends them with the form that changes several stands. The map shows them as chosen, and ticks others.
(() => {
  const on = (type, listener) => document.addEventListener(type, listener);
  const form = document.getElementById("bulk");
  const boxes = () => [...document.querySelectorAll("#table tbody [type=checkbox]")];
  const ticked = new Set();

  function show() {
    if (ticked.size > 0) htmx.trigger(form, "quenda:reveal");
    for (const box of boxes()) box.checked = ticked.has(box.value);
    const all = document.getElementById("tick-page");
    if (all) all.checked = boxes().every((box) => box.checked);
    document.getElementById("ticked").value = ticked.size;
    document.dispatchEvent(new CustomEvent("quenda:ticked", { detail: ticked }));
  }

  on("quenda:tick", ({ detail: id }) => {
    if (!ticked.delete(id)) ticked.add(id);
    form.elements.which.value = "ticked";
    show();
  });

  on("quenda:untick", () => {
    ticked.clear();
    show();
  });

  on("change", ({ target }) => {
    if (!target.matches("#table [type=checkbox]")) return;
    for (const box of target.id === "tick-page" ? boxes() : [target]) {
      if (target.checked) ticked.add(box.value);
      else ticked.delete(box.value);
    }
    form.elements.which.value = "ticked";
    show();
  });

  on("htmx:oobAfterSwap", show);

  on("htmx:configRequest", ({ detail }) => {
    if (detail.elt !== form) return;
    for (const id of ticked) detail.formData.append(`ticked.${id}`, "on");
  });

  // The next change starts afresh, so that it repeats nothing of this one by oversight.
  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (detail.elt !== form || !detail.successful || detail.xhr.getResponseHeader("Quenda-Problem")) return;
    ticked.clear();
    for (const select of form.querySelectorAll("select")) select.value = "";
    form.elements.which.value = "ticked";
    show();
  });
})();
