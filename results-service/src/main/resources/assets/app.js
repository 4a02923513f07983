// What htmx does not do by itself: files as bodies, errors beside their fields, and small comforts.
(() => {
  const notice = document.getElementById("notice");
  const page = document.documentElement.dataset;
  const on = (type, listener, capture) => document.addEventListener(type, listener, capture);
  let noticeTimer;

  function tell(text) {
    notice.replaceChildren(Object.assign(document.createElement("p"), { className: "bad", textContent: text }));
  }

  // The routes take a file as the whole body, so the form's other fields go in the address.
  htmx.defineExtension("file-body", {
    onEvent(name, { detail }) {
      if (name === "htmx:configRequest") {
        const file = detail.elt.closest("form").elements.file.files[0];
        const fields = new URLSearchParams([...detail.formData].filter(([field]) => field !== "file"));
        fields.set("filename", file?.name ?? "");
        detail.path += `?${fields}`;
        detail.headers["Content-Type"] = "application/octet-stream";
      }
    },
    encodeParameters: (_xhr, _fields, element) => element.closest("form").elements.file.files[0] ?? "",
  });

  htmx.onLoad(() => {
    for (const form of document.querySelectorAll("form[hx-post]:not(:has(.outcome))")) {
      form.append(Object.assign(document.createElement("div"), { className: "outcome" }));
    }
  });

  on("htmx:beforeRequest", (event) => {
    const { elt } = event.detail;
    // A second click, or a page that nobody is looking at.
    const repeated = elt.matches("form.htmx-request:not([hx-sync])");
    if (repeated || (elt.id === "watch" && document.hidden)) event.preventDefault();
  });

  on("htmx:beforeSwap", ({ detail }) => {
    if (detail.xhr.getResponseHeader("Quenda-Problem") && detail.requestConfig.elt.hasAttribute("hx-select")) {
      detail.shouldSwap = false;
      tell(new DOMParser().parseFromString(detail.serverResponse, "text/html").body.textContent);
    }
  });

  on("htmx:afterRequest", ({ detail }) => {
    if (detail.successful && notice.textContent === page.offline) notice.replaceChildren();
  });
  on("htmx:sendError", () => tell(page.offline));
  on("htmx:responseError", () => tell(page.offline));

  on("htmx:oobAfterSwap", ({ detail }) => {
    if (detail.target === notice) {
      clearTimeout(noticeTimer);
      noticeTimer = setTimeout(() => notice.replaceChildren(), 6000);
    }
  });

  // A problem names its field by a path of which the form's own name may be only a part.
  on("htmx:afterSwap", ({ target }) => {
    const form = target.closest("form");
    if (!form) return;
    const named = target
      .querySelector("[data-field]")
      ?.dataset.field.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    for (const input of form.querySelectorAll("input, select")) {
      const wrong =
        Boolean(named && input.name) &&
        (`.${named}`.endsWith(`.${input.name}`) || `.${input.name}`.endsWith(`.${named}`));
      input.ariaInvalid = wrong ? "true" : null;
    }
    if (named !== undefined && !form.hasAttribute("data-quiet")) {
      form.querySelector("[aria-invalid]")?.focus({ preventScroll: true });
      target.scrollIntoView({ block: "nearest" });
    }
  });

  // The columns chosen for one file say nothing of the next.
  on("change", ({ target }) => document.getElementById(target.dataset.clears)?.replaceChildren(), true);

  on("reset", ({ target }) => setTimeout(() => htmx.trigger(target, "input")));

  on("input", ({ target }) => {
    if (target.type === "range")
      target.closest("label").querySelector("output").value = target.value.replace(".", page.decimal);
  });

  on(
    "click",
    ({ target }) => {
      if (target.dataset.gloss) document.getElementById("gloss").textContent = target.dataset.gloss;
      if (target.matches("[data-print]")) window.print();
    },
    true,
  );

  // A click on the management diagram moves the stand there, on the same site.
  on("picked", ({ target, detail: [age, basalArea] }) => {
    const form = target.closest("#diagram");
    if (form) {
      form.elements.siteIndex.value = document.getElementById("advice").dataset.siteIndex;
      form.elements["stand.dominantHeight"].value = "";
      form.elements["stand.age"].value = Math.round(age);
      form.elements["stand.basalArea"].value = basalArea.toFixed(1).replace(".", page.decimal);
      htmx.trigger(form, "submit");
    }
  });
})();
