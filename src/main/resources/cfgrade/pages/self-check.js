"use strict";

const PAUSE_MS = 300;
const form = document.querySelector("form");

// A browser may refuse storage; checking still works then.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function watch(box, index) {
  const result = document.getElementById(`result${index}`);
  const draftKey = JSON.stringify(["cfgrade", document.title, box.dataset.id]);
  let timer;
  let latest = 0;

  async function check() {
    const request = ++latest;
    const body = new URLSearchParams(new FormData(form));
    body.set("exercise", index);
    const response = await fetch("/check", { method: "POST", body }).catch(() => null);
    const text = await response?.text();
    if (request !== latest) return;
    if (box.value.trim() === "") {
      result.replaceChildren();
    } else if (response?.ok) {
      // The server's template has escaped everything that the student typed.
      result.innerHTML = text;
    } else {
      result.textContent = text ?? "cfgrade is not running. Start `cfgrade serve` again; your drafts are kept.";
    }
    result.removeAttribute("aria-busy");
  }

  box.addEventListener("input", () => {
    withStorage((storage) => storage.setItem(draftKey, box.value));
    result.setAttribute("aria-busy", "true");
    latest++;
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MS);
  });
  box.value = withStorage((storage) => storage.getItem(draftKey)) ?? "";
  if (box.value !== "") timer = setTimeout(check);
}

form.querySelectorAll("textarea").forEach(watch);
