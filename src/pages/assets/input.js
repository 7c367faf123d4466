// @ts-check
// What the pointer and the keys do on every page.

// A double click is one press, though another button may have moved under the pointer.
document.addEventListener(
  "click",
  (event) => {
    if (event.detail < 2 || !(event.target instanceof Element) || !event.target.closest("button, summary")) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

// Enter would press a form's first button, which leads back or settles a group.
document.addEventListener("keydown", (event) => {
  const input = event.target;
  if (event.key !== "Enter" || !(input instanceof HTMLInputElement) || input.type === "file") return;
  const pressed = input.closest("[data-enter-presses]")?.getAttribute("data-enter-presses");
  if (pressed) {
    event.preventDefault();
    return document.getElementById(pressed)?.click();
  }
  if (!input.closest(".filter") && !(input.form && stepOf(input.form))) return;
  event.preventDefault();
  if (input.matches("[data-judged], [data-stays]") && input.form) sendKept(input.form, new FormData(input.form), false);
  else if (!input.closest(".filter")) document.getElementById("next")?.click();
});

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const near = event.target instanceof Element ? event.target.closest(".further") : null;
  const input = (near ?? document).querySelector("input[type=file]");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  if (!(input instanceof HTMLInputElement)) return;
  input.files = event.dataTransfer.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

// A box for a pasted list sends one typed value with Enter, as a line does.
document.addEventListener("keydown", (event) => {
  const box = event.target;
  if (box instanceof HTMLTextAreaElement && "enterSends" in box.dataset && event.key === "Enter" && !event.shiftKey) {
    if (box.dataset.enterSends !== "and-ends-line") event.preventDefault();
    box.form?.requestSubmit();
  }
});
