import { texts } from "./texts.js";

const form = document.querySelector("form");
const lines = document.querySelector("#lines");
const addLineButton = document.querySelector("#add-line");
const problem = document.querySelector("#problem");
const result = document.querySelector("#result");
const languageButtons = document.querySelectorAll(".languages button");

let language = navigator.language.startsWith("zh") ? "zh-CN" : "en";
let pending = new AbortController();

function translate() {
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = texts[language][element.dataset.text];
  }
  for (const button of languageButtons) {
    button.setAttribute("aria-pressed", button.lang === language);
  }
}

function addLine() {
  const line = document.querySelector("#line").content.firstElementChild.cloneNode(true);
  line.querySelector("button").addEventListener("click", () => {
    // An answer that is still on its way would name the lines by their old numbers.
    pending.abort();
    line.remove();
    numberLines();
    addLineButton.focus();
  });
  lines.append(line);
  numberLines();
  translate();
  return line;
}

/** The server numbers lines without gaps, so the inputs must too, or an error would not find its field. */
function numberLines() {
  [...lines.children].forEach((line, index) => {
    for (const input of line.querySelectorAll("input")) {
      input.name = input.id = `lines[${index}].${input.dataset.name}`;
      input.previousElementSibling.htmlFor = input.id;
    }
  });
}

/** Sends the form and shows the answer. Returns the element that the user should look at next, if any. */
async function quote() {
  pending.abort();
  pending = new AbortController();
  const { signal } = pending;
  try {
    const response = await fetch(form.action, {
      method: "POST",
      headers: { Accept: "application/json", "Accept-Language": language },
      body: new FormData(form),
      signal,
    });
    const body = await response.json();
    return response.ok ? showOrder(body) : showFailure(body);
  } catch {
    return signal.aborted ? null : showFailure({ message: texts[language].noAnswer });
  }
}

function clearAnswer() {
  result.hidden = true;
  problem.textContent = "";
  form.querySelectorAll(".error").forEach((note) => note.remove());
  for (const input of form.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
}

// Whatever the server sent goes in through textContent, so it can never become markup.

function showOrder(order) {
  clearAnswer();
  const withoutNulls = (name, value) => value ?? undefined;
  result.querySelector("pre").textContent = JSON.stringify(order, withoutNulls, 2);
  result.hidden = false;
  return result;
}

function showFailure({ message, errors = [] }) {
  clearAnswer();
  const general = [message];
  errors.forEach((error, index) => {
    const input = form.elements.namedItem(error.field);
    if (input) {
      showFieldError(input, error.message, `error-${index}`);
    } else {
      general.push(`${error.field ?? ""} ${error.message}`.trim());
    }
  });
  problem.textContent = general.join("\n");
  return form.querySelector("[aria-invalid]");
}

function showFieldError(input, message, id) {
  const note = Object.assign(document.createElement("p"), { id, className: "error", textContent: message });
  input.parentElement.append(note);
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-describedby", `${input.getAttribute("aria-describedby") ?? ""} ${id}`.trim());
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  (await quote())?.focus();
});

addLineButton.addEventListener("click", () => addLine().querySelector("input").focus());

for (const button of languageButtons) {
  button.addEventListener("click", () => {
    language = button.lang;
    translate();
    // A quote changes nothing, so asking again is a safe way to get the errors in the new language.
    if (problem.textContent) {
      quote();
    }
  });
}

addLine();
