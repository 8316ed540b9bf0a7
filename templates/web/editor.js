// A textarea whose lines are numbered, and in which words or whole lines can be marked.

import { element } from "./dom.js";

// The reader drops these, or joins them to the letter before, and so they have no column of their own.
const COLUMNLESS = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\u0300-\u036f]/;

/** The offset in a line of a column, which counts characters from 1. */
function offsetOf(line, column) {
  let offset = 0;
  for (const character of line) {
    if (!COLUMNLESS.test(character) && --column === 0) break;
    offset += character.length;
  }
  return offset;
}

/** A fault at the end of a line marks its last character, so that there is something to see. */
function spanOf(line, { column, length }) {
  const start = Math.min(offsetOf(line, column), Math.max(0, line.length - 1));
  return [start, offsetOf(line, column + length)];
}

function withMarks(line, faults) {
  const pieces = [];
  let done = 0;
  for (const fault of [...faults].sort((a, b) => a.column - b.column)) {
    const [start, end] = spanOf(line, fault).map((offset) => Math.max(offset, done));
    pieces.push(line.slice(done, start), element("mark", {}, line.slice(start, end)));
    done = end;
  }
  return [...pieces, line.slice(done)];
}

export class Editor {
  #field;
  #mirror;

  constructor(field, onInput) {
    this.#field = field;
    this.#mirror = field.previousElementSibling;
    field.addEventListener("input", () => {
      this.mark();
      onInput();
    });
    for (const key of document.querySelectorAll(`.keys[data-for="${field.id}"] button`)) {
      key.addEventListener("mousedown", (event) => event.preventDefault()); // keeps a phone's keyboard open
      key.addEventListener("click", () => this.#type(key.textContent));
    }
    this.mark();
  }

  get text() {
    return this.#field.value;
  }

  set text(text) {
    this.#field.value = text;
    this.mark();
  }

  /** `faults` have a line, a column and a length; `tints` maps a line's number to a class. */
  mark({ faults = [], tints = new Map() } = {}) {
    const rows = this.text.split("\n").map((line, index) => {
      const own = faults.filter((fault) => fault.line === index + 1);
      return element("div", { className: tints.get(index + 1) ?? "" }, ...withMarks(line, own));
    });
    this.#mirror.replaceChildren(...rows);
    this.#field.setAttribute("aria-invalid", faults.length > 0);
    this.#field.scrollTop = 0; // it scrolls for an instant, before it has grown by a line
  }

  select(fault) {
    const lines = this.text.split("\n");
    const before = lines.slice(0, fault.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    this.#field.focus();
    this.#field.setSelectionRange(...spanOf(lines[fault.line - 1] ?? "", fault).map((offset) => before + offset));
  }

  #type(text) {
    const field = this.#field;
    field.focus();
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    field.dispatchEvent(new Event("input"));
  }
}
