// The project being edited: a draft, as engine/kentei/web/drafts.py reads it. Each change is kept.
import { keep, recall } from "../common/storage.js";

export const project = { draft: null, current: 0, saved: true, undoable: false };

export function restore() {
  const kept = recall("project");
  const subjects = kept?.draft?.subjects;
  project.draft = Array.isArray(subjects) && subjects.length && kept.draft.inputs ? kept.draft : null;
  project.current = project.draft?.subjects[kept.current] ? kept.current : 0;
  project.undoable = Boolean(kept?.undoable);
}

export function save() {
  const { draft, current, undoable } = project;
  project.saved = keep("project", { draft, current, undoable });
}

export function subject() {
  return project.draft.subjects[project.current];
}

/** Before a change that loses something. */
export function checkpoint() {
  if (project.draft) project.undoable = keep("earlier", { draft: project.draft, current: project.current });
}

/** Swap with the checkpoint, so that what was typed since is not lost either. */
export function undo() {
  const earlier = recall("earlier");
  project.undoable = false;
  checkpoint();
  Object.assign(project, earlier);
  save();
}

export function replaceDraft(draft) {
  checkpoint();
  Object.assign(project, { draft, current: 0 });
  save();
}

export function startProject(pack, kind) {
  replaceDraft({ pack, project: "", inputs: {}, subjects: [{ id: "No.1", kind, inputs: {} }] });
}

export function addSubject(kind, inputs = {}) {
  const { subjects } = project.draft;
  let number = subjects.length + 1;
  while (subjects.some(({ id }) => id === `No.${number}`)) number += 1;
  project.current = subjects.push({ id: `No.${number}`, kind, inputs: structuredClone(inputs) }) - 1;
}

export function removeSubject() {
  checkpoint();
  project.draft.subjects.splice(project.current, 1);
  project.current = Math.max(project.current - 1, 0);
}

export function cellOf(cells, name) {
  return Object.hasOwn(cells, name) ? cells[name] : undefined;
}

export function isGiven(cell) {
  return Boolean(cell?.items || cell?.text?.trim());
}

/** Set one input of the current subject alone, even if it was shared. */
export function setOwn([name, item, column], { text, unit }) {
  checkpoint();
  const { inputs } = subject();
  if (column === undefined) {
    inputs[name] = { text, unit };
    return;
  }
  if (!isGiven(cellOf(inputs, name))) inputs[name] = structuredClone(project.draft.inputs[name]);
  inputs[name].items[item][column] = { text, unit };
}

restore();
