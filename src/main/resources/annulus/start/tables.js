// Shows a guessed table, and turns what the user changes in it into corrections.

import {make, notes, say, words} from "./parts.js";

const GROUPS = {
  usual: /^(unused|id|species|length|age|sex|date|weight|mature|count)$/,
  date: /^(year|quarter|month|week|day)$/,
  bands: /^(read|agreed|radius|band|last_band|previous_band|mir|edge)/,
  tags: /^(release|recapture|gain)|liberty$/,
  other: /./,
};

/** A list to choose from. Its id lets the keyboard's focus survive each new guess. */
function select(id, options, value, changed) {
  const list = make("select", {id, onchange: () => changed(list.value)}, options);
  list.value = value;
  return list;
}

const options = pairs => pairs.map(([value, label]) => new Option(label, value));

function uses(current) {
  const all = Object.entries(words.uses).filter(([use]) => use !== "class" || current === use);
  const groupOf = use => Object.keys(GROUPS).find(group => GROUPS[group].test(use));
  return Object.keys(GROUPS).map(group =>
    make("optgroup", {label: say(`group.${group}`)}, options(all.filter(([use]) => groupOf(use) === group))));
}

const setting = (name, control) => make("label", {className: "setting"}, make("span", {}, name), control);

const look = column => ({className: column.leftOut ? "waiting" : column.use === "unused" ? "unused" : ""});

function firstRows(table, id, own, guessAgain) {
  function chooser(column, index) {
    const list = select(`${id}-use-${index}`, uses(column.use), column.use, use => {
      // A use that only one column can have moves from the column that had it.
      for (const name of Object.keys(own.uses)) {
        if (own.uses[name] === use && !words.repeatable.includes(use)) delete own.uses[name];
      }
      // One more read or band joins those that were guessed.
      for (const other of table.columns) {
        if (other.use === use && /^(reads|band_radii|band_increments|band_lengths)$/.test(use)) own.uses[other.name] = use;
      }
      own.uses[column.name] = use;
      guessAgain();
    });
    list.ariaLabel = say("use", column.name);
    return make("td", look(column), list);
  }
  const rows = (table.columns[0]?.cells ?? []).map((unused, row) =>
    make("tr", {}, table.columns.map(column => make("td", look(column), column.cells[row]))));
  const head = make("thead", {},
    make("tr", {}, table.columns.map(chooser)),
    make("tr", {}, table.columns.map(column => make("th", {...look(column), scope: "col"}, column.name))));
  return make("div", {className: "sheet", tabIndex: 0, role: "region", ariaLabel: say("rows", table.sources)},
    make("table", {}, head, make("tbody", {}, rows)));
}

function codes(column, id, own, guessAgain) {
  const meanings = () =>
    options([["", say("meaning.none")], ...column.meanings.map(meaning => [meaning, say(`meaning.${meaning}`)])]);
  const choices = column.codes.map(({code, meaning}, index) =>
    make("label", {}, `${code} =`, select(`${id}-${index}`, meanings(), meaning, chosen => {
      (own.codes[column.name] ??= Object.create(null))[code] = chosen;
      guessAgain();
    })));
  return make("fieldset", {className: "codes"},
    make("legend", {}, say("codes", column.name)), make("div", {className: "choices"}, choices));
}

/** The card of one table. `own` holds its corrections, and `guessAgain` is called after each. */
export function card(table, id, own, guessAgain) {
  const shapes = select(`${id}-shape`, options(Object.entries(words.shapes)), table.shape, shape => {
    own.shape = shape;
    guessAgain();
  });
  const orders = [["", say("meaning.none")], ["dmy", say("order.dmy")], ["mdy", say("order.mdy")]];
  const order = select(`${id}-order`, options(orders), table.order, chosen => {
    own.order = chosen || undefined;
    guessAgain();
  });
  const remarks = [
    ...table.notes,
    table.cut && {text: say("more_columns", table.columns.length)},
    table.unused && {text: table.unused},
  ];
  return make("div", {className: "table"},
    make("p", {className: "source"}, table.sources),
    make("p", {className: "tally"}, table.tally),
    setting(say("layout"), shapes),
    firstRows(table, id, own, guessAgain),
    make("ul", {className: "notes"}, notes(remarks.filter(remark => remark))),
    table.ambiguousDates && setting(say("order"), order),
    table.columns.map((column, index) =>
      column.codes.length > 0 && codes(column, `${id}-code-${index}`, own, guessAgain)));
}
