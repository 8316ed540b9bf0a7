// Small helpers for building the page. Strings given to these are always text, and never markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A message of the server's as a sentence, with what it puts between backticks set as code. */
export function sentence(message) {
  const whole = message.charAt(0).toUpperCase() + message.slice(1) + (/[.?]$/.test(message) ? "" : ".");
  return whole.split("`").map((piece, place) => (place % 2 ? element("code", {}, piece) : piece));
}

/** Runs a slow action once at a time. `disabled` would take the keyboard's focus away from the button. */
export async function whileBusy(button, action) {
  if (button.getAttribute("aria-disabled")) return;
  button.setAttribute("aria-disabled", "true");
  try {
    await action();
  } finally {
    button.removeAttribute("aria-disabled");
  }
}
