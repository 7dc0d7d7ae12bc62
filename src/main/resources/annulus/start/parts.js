// What the page's scripts share: its wording, its calls to annulus, and the making of elements.

export const words = {language: "en", phrases: {}, uses: {}, repeatable: [], shapes: {}, mostBytes: 0};

export const $ = selector => document.querySelector(selector);

/** A phrase of the page in its language, with these values in its places. */
export const say = (key, ...values) =>
  words.phrases[key].replace(/\{(\d)\}/g, (place, index) => values[index]);

/** An element. Its children are elements or plain text, so no user's words are ever parsed. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(child => child));
  return element;
}

/** Asks annulus. A refusal is thrown, with whatever else the answer holds. */
export async function call(action, parameters = {}, body = null) {
  const query = new URLSearchParams({...parameters, language: words.language});
  let response;
  try {
    response = await fetch(`${action}?${query}`, {method: "POST", body});
  } catch {
    throw new Error(say("gone"));
  }
  const isJson = response.headers.get("Content-Type") === "application/json";
  const answer = isJson ? await response.json() : {error: await response.text()};
  if (!response.ok) throw Object.assign(new Error(answer.error), {study: answer.study});
  return answer;
}

export const notes = list =>
  list.map(({text, check}) =>
    make("li", {className: check ? "doubt" : ""}, check && make("strong", {}, say("doubt")), text));

/** Lets the user walk through her folders. Gives the one that she chose, or nothing. */
export async function pickFolder(title, start, isEligible) {
  const picker = $("#picker");
  let shown;
  async function enter(path) {
    shown = await call("folders", {path});
    $("#picker code").textContent = shown.path;
    $("#up").disabled = !shown.parent;
    $("#here").disabled = !isEligible(shown);
    $("#picker ul").replaceChildren(...shown.folders.map(folder =>
      make("li", {}, make("button", {type: "button", onclick: () => enter(folder.path)}, folder.name))));
  }
  await enter(start);
  $("#picker-title").textContent = title;
  $("#up").title = $("#up").ariaLabel = say("picker.up");
  $("#up").onclick = () => enter(shown.parent);
  $("#here").onclick = () => picker.close("chosen");
  $("#cancel").onclick = () => picker.close();
  picker.returnValue = "";
  picker.showModal();
  await new Promise(closed => (picker.onclose = closed));
  return picker.returnValue ? shown : null;
}
