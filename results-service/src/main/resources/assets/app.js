// Adds to htmx what the pages need: uploads of files, errors beside their fields, and notices.
(() => {
  const notice = document.getElementById("notice");
  const page = document.documentElement.dataset;
  const on = (type, listener, capture) => document.addEventListener(type, listener, capture);
  let noticeTimer;

  function showError(text) {
    notice.replaceChildren(Object.assign(document.createElement("p"), { className: "bad", textContent: text }));
  }

  const FILES = ["file", "trees"];
  const filesOf = (element) => FILES.map((name) => element.closest("form").elements[name]?.files[0]);

  // The routes take a file as the whole body, so the form's other fields go in the address. A file
  // of trees follows that of the stands.
  htmx.defineExtension("file-body", {
    onEvent(name, { detail }) {
      if (name === "htmx:configRequest") {
        const [file, trees] = filesOf(detail.elt);
        const fields = new URLSearchParams([...detail.formData].filter(([field]) => !FILES.includes(field)));
        if (trees) fields.set("treesAt", file?.size ?? 0);
        fields.set("filename", file?.name ?? "");
        detail.path += `?${fields}`;
        detail.headers["Content-Type"] = "application/octet-stream";
      }
    },
    encodeParameters: (_xhr, _fields, element) => new Blob(filesOf(element).filter(Boolean)),
  });

  // Each form gets an element for its reply, which the hx-target of <body> selects.
  htmx.onLoad(() => {
    for (const form of document.querySelectorAll("form[hx-post]:not([hx-target], :has(.outcome))")) {
      form.append(Object.assign(document.createElement("div"), { className: "outcome" }));
    }
  });

  on("htmx:beforeRequest", (event) => {
    const { elt } = event.detail;
    // Drops a second submit of a form that awaits its reply, and the polls of a hidden tab.
    const repeated = elt.matches("form.htmx-request:not([hx-sync])");
    if (repeated || (elt.id === "watch" && document.hidden)) event.preventDefault();
  });

  // A request that selects part of a page would find nothing in a problem, so that becomes a notice.
  on("htmx:beforeSwap", ({ detail }) => {
    if (detail.xhr.getResponseHeader("Quenda-Problem") && detail.requestConfig.elt.hasAttribute("hx-select")) {
      detail.shouldSwap = false;
      showError(new DOMParser().parseFromString(detail.serverResponse, "text/html").body.textContent);
    }
  });

  on("htmx:afterRequest", ({ detail }) => {
    if (detail.successful && notice.textContent === page.offline) notice.replaceChildren();
  });
  // A browser will not send a file that has changed since it was chosen, and fails as if offline.
  on("htmx:sendError", async ({ target }) => {
    const input = target.closest("form")?.elements.file;
    try {
      await input?.files[0]?.slice(0, 1).arrayBuffer();
      showError(page.offline);
    } catch {
      // Choosing the same file again is a change only once the input is empty.
      input.value = "";
      clearPreviewOf(input);
      showError(page.fileChanged);
    }
  });
  on("htmx:responseError", () => showError(page.offline));

  on("htmx:oobAfterSwap", ({ detail }) => {
    // The outcome of an import replaces its preview. Emptying the input lets the same file be chosen again.
    if (detail.target.id === "preview") detail.target.closest("form").elements.file.value = "";
    if (detail.target === notice) {
      clearTimeout(noticeTimer);
      noticeTimer = setTimeout(() => notice.replaceChildren(), 6000);
    }
  });

  // Marks and focuses the input that a problem blames. Either name may be the end of the other, as
  // with "economics.prices.I" and "prices.I".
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
    for (const earlier of form.querySelectorAll(".field > .bad")) earlier.remove();
    const blamed = form.querySelector("[aria-invalid]");
    if (blamed) htmx.trigger(blamed, "quenda:reveal");
    if (blamed && form.hasAttribute("data-errors-beside")) {
      // The end of a long form is too far from the field, so the problem moves there.
      blamed.after(target.querySelector("[data-field]"));
      blamed.focus({ preventScroll: true });
      blamed.closest(".field").scrollIntoView({ block: "center" });
    } else if (named !== undefined && !target.closest("[data-quiet]")) {
      blamed?.focus({ preventScroll: true });
      target.scrollIntoView({ block: "nearest" });
    }
  });

  // Empties the element that a file input's data-clears names, since the columns chosen there were
  // of the last file. The rate and prices are kept for the next preview, as is a name that was typed.
  function clearPreviewOf(input) {
    const preview = document.getElementById(input.dataset.clears);
    preview?.replaceChildren(
      ...[...preview.querySelectorAll(".terms [name], .kept")]
        .filter((field) => field.name !== "name" || field.type === "hidden" || field.value !== field.defaultValue)
        .map(({ name, value }) =>
          Object.assign(document.createElement("input"), { type: "hidden", className: "kept", name, value }),
        ),
    );
  }

  on(
    "change",
    ({ target }) => {
      if (target.type === "file") {
        clearPreviewOf(target);
        notice.replaceChildren();
      }
    },
    true,
  );

  // The whole zone takes a dropped file, and hands it to its input.
  for (const type of ["dragenter", "dragover", "dragleave", "drop"]) {
    on(type, (event) => {
      const zone = event.target.closest?.(".drop");
      if (!zone || !event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.toggle("dragged-over", type === "dragenter" || type === "dragover");
      if (type !== "drop") return;
      if (event.dataTransfer.files.length !== 1) return showError(page.oneFile);
      const input = zone.querySelector("[type=file]");
      input.files = event.dataTransfer.files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    });
  }

  // The event fires before the inputs are reset, so the form is told of its new values afterwards.
  on("reset", ({ target }) => setTimeout(() => htmx.trigger(target, "input")));

  // Shows a slider's value beside it.
  on("input", ({ target }) => {
    if (target.type === "range")
      target.closest("label").querySelector("output").value = target.value.replace(".", page.decimal);
  });

  // Fills the glossary's popover before it opens, and serves the print button.
  on(
    "click",
    ({ target }) => {
      if (target.dataset.gloss) document.getElementById("gloss").textContent = target.dataset.gloss;
      if (target.matches("[data-print]")) window.print();
    },
    true,
  );
})();
