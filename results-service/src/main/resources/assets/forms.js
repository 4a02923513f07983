// Keeps what a person has typed while the page changes under them: when its live regions are
// refreshed, and when someone else saves the same form first.
(() => {
  const on = (type, listener) => document.addEventListener(type, listener);

  const fieldsOf = (form) => [...form.querySelectorAll("input:not([type=hidden], [type=file]), select")];
  const valueNow = (field) => (field.type === "checkbox" ? field.checked : field.value);
  const isTyped = (field) => valueNow(field) !== storedValue(field);

  // The value that the server gave a field.
  function storedValue(field) {
    if (field.type === "checkbox") return field.defaultChecked;
    if (!field.options) return field.defaultValue;
    return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value ?? "";
  }

  function setValues(field, stored, now) {
    if (field.type === "checkbox") {
      Object.assign(field, { defaultChecked: stored, checked: now });
    } else if (field.options) {
      for (const option of field.options) option.defaultSelected = option.value === stored;
      field.value = now;
    } else {
      Object.assign(field, { defaultValue: stored, value: now });
    }
  }

  // Lists of any length: each child of a [data-lines] is a line, whose fields have its position in their names

  function addLine(list) {
    const line = list.lastElementChild.cloneNode(true);
    line.querySelector(".bad")?.remove();
    for (const field of fieldsOf(line)) {
      field.name = field.name.replace(/\d+/, list.children.length);
      field.ariaInvalid = null;
      setValues(field, emptyValue(field), emptyValue(field));
    }
    return list.appendChild(line);
  }

  const emptyValue = (field) => field.options?.[0].value ?? "";

  // Gives two copies of a form as many lines each, so that their fields can be compared.
  function matchLines(...forms) {
    const lists = forms.map((form) => form.querySelector("[data-lines]")).filter(Boolean);
    const most = Math.max(...lists.map((list) => list.children.length));
    for (const list of lists) while (list.children.length < most) addLine(list);
  }

  on("click", ({ target }) => {
    if (target.matches("[data-add-line]")) fieldsOf(addLine(target.form.querySelector("[data-lines]")))[0].focus();
    if (target.matches("[data-empty-line]")) {
      for (const field of fieldsOf(target.closest("[data-lines] > *"))) field.value = emptyValue(field);
    }
  });

  // Live regions

  // The forms that were left as they were when the region around them was refreshed.
  const outdated = new WeakSet();
  const isInUse = (form) => fieldsOf(form).some(isTyped) || form.querySelector(".outcome [role=alert] button");
  const isPoll = ({ requestConfig }) => requestConfig.elt.id === "watch";

  on("htmx:oobBeforeSwap", ({ detail }) => {
    for (const fresh of detail.fragment.querySelectorAll("form[id]")) {
      const form = document.getElementById(fresh.id);
      if (form && isInUse(form)) {
        fresh.setAttribute("hx-preserve", "");
        outdated.add(form);
        // A form that only calculates does so again, on the new figures.
        if (form.hasAttribute("data-quiet")) setTimeout(() => htmx.trigger(form, "input"));
      }
    }
  });

  // Without its fingerprint the poll gets the whole page, which renews a form that is free again.
  on("htmx:configRequest", ({ detail }) => {
    if (detail.elt.id === "watch" && [...document.forms].some((form) => outdated.has(form) && !isInUse(form))) {
      detail.path = detail.path.replace(/([?&]seen=)[^&]*/, "$1");
    }
  });

  // A refresh waits for the next poll while a change awaits its reply, which would have nowhere to go.
  on("htmx:beforeSwap", ({ detail }) => {
    if (isPoll(detail) && document.querySelector(":is(form:not([data-quiet]), button).htmx-request")) {
      detail.shouldSwap = false;
    }
  });

  // Forms that hold the version of what they edit

  const pageNow = async () => new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");

  // Returns the form as a newer copy of the page has it, with the fields whose stored values differ.
  function changesTo(form, page) {
    const fresh = page.getElementById(form.id);
    if (fresh) matchLines(form, fresh);
    const changes = (fresh ? fieldsOf(fresh) : [])
      .map((theirs) => ({ theirs, ours: form.elements[theirs.name] }))
      .filter(({ theirs, ours }) => storedValue(theirs) !== (ours ? storedValue(ours) : ""));
    return { version: (fresh ?? form).elements.version.value, changes };
  }

  // Takes the stored values into the fields that were left alone, so that saving keeps both edits.
  function takeIn(form, { version, changes }) {
    for (const { theirs, ours } of changes.filter((change) => change.ours)) {
      const now = isTyped(ours) ? valueNow(ours) : storedValue(theirs);
      for (const option of theirs.options ?? []) {
        if (![...ours.options].some(({ value }) => value === option.value)) ours.add(option.cloneNode(true));
      }
      setValues(ours, storedValue(theirs), now);
    }
    form.elements.version.value = version;
  }

  function inWords(field) {
    if (field?.type === "checkbox") return field.checked ? "✓" : "–";
    return (field?.options ? field.selectedOptions[0]?.text : field?.value) || "–";
  }

  on("htmx:afterSwap", async ({ target }) => {
    const table = target.querySelector(":scope > #conflict table");
    if (!table) return;
    const form = target.closest("form");
    const found = changesTo(form, await pageNow());
    takeIn(form, found);
    for (const { theirs, ours } of found.changes) {
      const label = theirs.closest("label");
      const row = table.tBodies[0].insertRow();
      for (const text of [(label.querySelector("span") ?? label).textContent, inWords(theirs), inWords(ours)]) {
        row.insertCell().textContent = text;
      }
    }
    table.hidden = found.changes.length === 0;
    target.scrollIntoView({ block: "nearest" });
  });

  async function renewVersions() {
    if (!document.querySelector("form [name=version]")) return;
    const page = await pageNow();
    for (const form of document.querySelectorAll("form:has([name=version])")) {
      const found = changesTo(form, page);
      if (!found.changes.some(({ ours }) => ours && isTyped(ours))) takeIn(form, found);
    }
  }

  // The renewal that is under way, if there is one.
  let renewal;

  // What a form has just saved is no longer an edit, and other forms may now show outdated values.
  on("stored", ({ target }) => {
    if (target.matches("form")) {
      for (const field of fieldsOf(target)) setValues(field, valueNow(field), valueNow(field));
    }
    const started = renewVersions().finally(() => {
      if (renewal === started) renewal = undefined;
    });
    renewal = started;
  });

  // A form that is saved again at once waits for its new version, or it would conflict with itself.
  on("htmx:confirm", (event) => {
    if (renewal && event.target.matches("form:has([name=version])")) {
      event.preventDefault();
      renewal.finally(() => event.detail.issueRequest());
    }
  });
})();
