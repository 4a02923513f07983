// Keeps the control that a person last used in its place on the screen, and focused, when htmx replaces it.
(() => {
  const on = (type, listener) => document.addEventListener(type, listener);
  const CONTROLS = "a[href], button, input, select, summary, [tabindex='0']";
  let lastUsed;
  let restorePlace;

  for (const type of ["click", "focusin"]) {
    on(type, ({ target }) => {
      lastUsed = target.closest?.(CONTROLS) ?? lastUsed;
    });
  }

  const partAround = (element) => element.parentElement?.closest("[id]");
  const identity = (control) =>
    [
      control.tagName,
      control.getAttribute("href") ?? (control.name || control.ariaLabel || control.textContent),
    ].join();
  const lookalikes = (control, part) =>
    [...(part?.querySelectorAll(CONTROLS) ?? [])].filter((other) => identity(other) === identity(control));

  // Returns a function that finds a control after a swap, which may have put a new one in its place.
  // The id of a link in a list is only its position, so a link is known by where it leads.
  function finderOf(control) {
    const part = partAround(control);
    const position = lookalikes(control, part).indexOf(control);
    return () => {
      if (control.isConnected) return control;
      const sameId = document.getElementById(control.id);
      if (sameId && !control.href) return sameId;
      return lookalikes(control, document.getElementById(part?.id))[position] ?? sameId;
    };
  }

  // Notes where the control is on the screen and, in case it goes, where the parts around it are.
  on("htmx:beforeSwap", () => {
    restorePlace = undefined;
    if (!lastUsed?.isConnected) return;
    const control = lastUsed;
    const { top, bottom } = control.getBoundingClientRect();
    const inSight = bottom > 0 && top < innerHeight;
    const focused = control === document.activeElement;
    const { selectionStart, selectionEnd } = control;
    const places = [{ find: finderOf(control), top }];
    for (let part = partAround(control); part; part = partAround(part)) {
      const { id } = part;
      places.push({ find: () => document.getElementById(id), top: part.getBoundingClientRect().top });
    }
    restorePlace = () => {
      const place = places.find(({ find }) => find());
      if (!place) return;
      lastUsed = place.find();
      if (inSight) scrollBy(0, lastUsed.getBoundingClientRect().top - place.top);
      if (focused && lastUsed !== document.activeElement) {
        // If the control is gone, the next Tab goes on from the part that held it.
        if (!lastUsed.matches(CONTROLS)) lastUsed.tabIndex = -1;
        lastUsed.focus({ preventScroll: true });
        if (typeof selectionStart === "number") lastUsed.setSelectionRange?.(selectionStart, selectionEnd);
      }
    };
  });

  on("htmx:afterSwap", () => {
    restorePlace?.();
    restorePlace = undefined;
  });
})();
