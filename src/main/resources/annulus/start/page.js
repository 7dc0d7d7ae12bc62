// The start page: choose files, correct the guess, build. annulus does all the guessing; the page
// keeps only the user's corrections, and sends them with every request.

import {$, call, make, notes, pickFolder, say, words} from "./parts.js";
import {card} from "./tables.js";

const dictionary = () => Object.create(null);
const blank = () => ({tables: dictionary(), leftOut: [], analyses: {}});

let corrections = blank();
let offered = {title: "", folder: ""};
let latestGuess = 0;
let study = "";
let report = null;

function showError(box, message) {
  $(box).hidden = !message;
  $(`${box} pre`).textContent = message;
}

/** Does something to the files, then shows what they now seem to hold. */
async function refresh(change = async () => []) {
  const turn = ++latestGuess;
  document.body.ariaBusy = "true";
  $("#reading").hidden = false;
  $("#build").disabled = true;
  let faults = [];
  try {
    faults = await change();
    const desk = await call("guess", {}, JSON.stringify(corrections));
    if (turn === latestGuess) show(desk);
  } catch (fault) {
    faults.push(fault.message);
  }
  showError("#data-error", faults.join("\n"));
  if (faults.length > 0) $("#data-error").scrollIntoView({block: "nearest"});
  if (turn === latestGuess) {
    $("#reading").hidden = true;
    document.body.ariaBusy = "false";
  }
}

const guessAgain = () => refresh();

const add = files => refresh(async () => {
  const faults = [];
  for (const file of files) {
    if (file.size > words.mostBytes) {
      faults.push(say("refusal.large", file.name, words.mostBytes / 1e6));
    } else {
      await call("add", {name: file.name}, file).catch(fault => faults.push(fault.message));
    }
  }
  return faults;
});

const ask = (action, parameters) => refresh(async () => {
  await call(action, parameters);
  return [];
});

function tick(type, id, label, checked, changed) {
  const onchange = event => {
    changed(event.target.checked);
    guessAgain();
  };
  return make("label", {}, make("input", {type, id, name: id.split("-")[0], checked, onchange}), label);
}

function show(desk) {
  const focused = document.activeElement?.id;
  const scrolled = [...document.querySelectorAll(".sheet")].map(sheet => sheet.scrollLeft);
  if (desk.files.length === 0) corrections = blank();
  document.body.classList.toggle("read", desk.files.length > 0);
  $("#choose").textContent = say(desk.files.length > 0 ? "add" : "choose");
  $("#choose").className = desk.files.length > 0 ? "" : "primary large";
  showFiles(desk);
  for (const field of ["title", "folder"]) {
    if ($(`#${field}`).value === offered[field]) $(`#${field}`).value = desk[field];
    offered[field] = desk[field];
  }
  if (desk.guess) showGuess(desk.guess);
  document.querySelectorAll(".sheet").forEach((sheet, index) => (sheet.scrollLeft = scrolled[index] ?? 0));
  if (focused) document.getElementById(focused)?.focus({preventScroll: true});
}

function showFiles({files, sheets}) {
  $("#files").replaceChildren(...files.map(name =>
    make("li", {}, name,
      make("button", {type: "button", ariaLabel: say("remove", name), onclick: () => ask("remove", {name})}, "✕"))));
  $("#sheets").hidden = sheets.length <= files.length;
  $("#sheets div").replaceChildren(...sheets.map((label, index) =>
    tick("checkbox", `sheet-${index}`, label, !corrections.leftOut.includes(label), used => {
      corrections.leftOut = corrections.leftOut.filter(other => other !== label).concat(used ? [] : [label]);
    })));
}

function showGuess(guess) {
  $("#tables").replaceChildren(...guess.tables.map((table, index) => {
    corrections.tables[table.label] ??= {uses: dictionary(), codes: dictionary()};
    return card(table, `table-${index}`, corrections.tables[table.label], guessAgain);
  }));
  const units = ["mm", "cm", "m"].map(unit => {
    const choice = tick("radio", `unit-${unit}`, unit, unit === guess.unit, () => (corrections.unit = unit));
    // Clicking the unit that was guessed confirms it.
    if (unit === guess.unit) choice.firstChild.onclick = choice.firstChild.onchange;
    return choice;
  });
  $("#whole").replaceChildren(...[
    guess.unit && make("div", {className: "setting", role: "radiogroup", ariaLabel: say("unit")},
      make("span", {}, say("unit")), make("div", {className: "choices"}, units)),
    guess.notes.length > 0 && make("ul", {className: "notes"}, notes(guess.notes)),
  ].filter(part => part));
  $("#analyses").replaceChildren(...guess.analyses.filter(one => one.possible).map(({name, title, on}) =>
    tick("checkbox", `analysis-${name}`, title, on, wanted => (corrections.analyses[name] = wanted))));
  $("#impossible ul").replaceChildren(...guess.analyses.filter(one => !one.possible).map(({title, needs}) =>
    make("li", {}, `${title}: ${say("needs", needs)}`)));
  $("#build").disabled = !guess.tables.some(table => table.readable);
}

function showReport() {
  $("#done").hidden = !report;
  if (!report) return;
  $("#where").textContent = say("done.where", report.folder);
  const warned = report.warnings > 0 ? [{text: say("done.warnings", report.warnings), check: true}] : [];
  $("#done .notes").replaceChildren(...notes([...warned, ...report.notices.map(text => ({text}))]));
  document.querySelectorAll("[data-file]").forEach(link => (link.hidden = !report.files.includes(link.dataset.file)));
}

async function build(action, parameters, body) {
  report = null;
  showReport();
  showError("#build-error", "");
  $("#build").disabled = true;
  $("#building").hidden = false;
  $("#building").scrollIntoView({block: "nearest"});
  try {
    report = await call(action, parameters, body);
    study = report.study;
  } catch (fault) {
    study = fault.study ?? "";
    showError("#build-error", fault.message);
    $("#build-error .buttons").hidden = !study;
  }
  // A folder that now holds a study cannot take the next one.
  if (study && action === "build") offered.folder = $("#folder").value;
  await refresh();
  $("#building").hidden = true;
  showReport();
  $("#outcome").scrollIntoView({block: "nearest"});
  if (report) $("#done").focus({preventScroll: true});
}

async function speak(language) {
  words.language = language;
  Object.assign(words, await call("phrases"));
  document.documentElement.lang = language;
  document.querySelectorAll("[data-say]").forEach(element => (element.textContent = say(element.dataset.say)));
  $("#languages").ariaLabel = say("language");
  for (const button of $("#languages").children) button.ariaPressed = String(button.lang === language);
  showReport();
}

function listen() {
  for (const button of $("#languages").children) button.onclick = () => speak(button.lang).then(guessAgain);
  $("#choose").onclick = () => $("#chooser").click();
  $("#chooser").onchange = () => {
    add([...$("#chooser").files]);
    $("#chooser").value = "";
  };
  document.ondragover = document.ondragleave = document.ondrop = event => {
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  };
  $("#example").onclick = () => ask("example");
  $("#reopen").onclick = async () => {
    const chosen = await pickFolder(say("picker.old"), offered.folder, folder => folder.study);
    if (chosen) build("rebuild", {path: chosen.path});
  };
  $("#browse").onclick = async () => {
    const chosen = await pickFolder(say("picker.new"), $("#folder").value, () => true);
    const name = $("#folder").value.split(/[\\/]/).filter(part => part).pop() ?? "study";
    if (chosen) $("#folder").value = chosen.path.replace(/[\\/]$/, "") + chosen.separator + name;
  };
  $("#build").onclick = () => {
    const [title, species, folder] = ["#title", "#species", "#folder"].map(field => $(field).value);
    build("build", {}, JSON.stringify({...corrections, title, species, folder}));
  };
  document.querySelectorAll(".again").forEach(button => (button.onclick = () => build("rebuild", {path: study})));
  document.querySelectorAll(".show").forEach(button => (button.onclick = () => call("show")));
}

/** annulus ends when this connection does. It also brings the progress of a build. */
function stayConnected() {
  const events = new EventSource("progress");
  events.onmessage = event => {
    $("#gone").hidden = true;
    $("progress").value = Number(event.data);
  };
  events.onerror = () => ($("#gone").hidden = false);
}

stayConnected();
listen();
await speak(navigator.languages.map(tag => tag.slice(0, 2)).find(code => $(`#languages [lang="${code}"]`)) ?? "en");
$("#choose").textContent = say("choose");
$("main").hidden = false;
await refresh(async () => {
  const opened = await call("open");
  study = opened.study;
  return opened.faults;
});
if (study) build("rebuild", {path: study});
